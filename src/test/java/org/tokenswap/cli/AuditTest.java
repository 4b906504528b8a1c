package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tokenswap.cli.Run.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tokenswap.Oracle;
import org.tokenswap.audit.FaultySolver;
import org.w3c.dom.Document;

class AuditTest {
    private static final String ROTATION =
            json("{'name':'r<1','graph':'cycle:6','mapping':{'0':1,'1':3,'3':0,'2':2,'4':4,'5':5}}\n");

    @TempDir
    Path folder;

    private Run audit(String input, String solver, String... more) {
        Stream<String> fixed =
                Stream.of("audit", "--json", "--out", folder.resolve("found").toString(), "--solver", solver);
        return Run.withInput(
                input,
                Stream.of(fixed, Stream.of(more), Stream.of("-").filter(dash -> !input.isEmpty()))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
    }

    private static String always(String answer) {
        return "while read -r line; do echo '" + json(answer) + "'; done";
    }

    private static long counterexampleSize(Run run) {
        return run.objects().stream()
                .map(line -> line.get("counterexample"))
                .filter(found -> !found.isNull())
                .mapToLong(found -> found.get("vertices").integer())
                .min()
                .orElseThrow();
    }

    @Test
    void thePythonExampleIsValidAndDeterministicOnTheWholeSuite() {
        Oracle.assumeInstalled("python3");
        Run run = audit("", "python3 docs/adapters/tree_solver.py", "--deterministic")
                .expect(0);
        assertThat(run.all("verdict")).containsOnly("optimal", "suboptimal");
        assertThat(run.err()).contains("mean ratio", "small-graph");
    }

    @Test
    void aSolverThatNeverMovesAHappyLeafIsCaughtOnTrees() throws IOException {
        Run run = audit("", FaultySolver.command("happy-leaves"), "--trees", "--expect", "optimal")
                .expect(1);
        assertThat(run.all("verdict")).containsOnly("optimal", "suboptimal");
        assertThat(counterexampleSize(run)).isLessThanOrEqualTo(10);
        Path saved = folder.resolve("found/too-long.json");
        assertThat(saved).content().contains("\"reproduce\":\"tokenswap audit " + saved);
        assertThat(Run.of("verify", saved.toString(), saved.toString(), "--json")
                        .expect(0)
                        .get("excess"))
                .isEqualTo(0L);
        assertThat(audit(Files.readString(saved), FaultySolver.command("happy-leaves"))
                        .expect(0)
                        .get("verdict"))
                .isEqualTo("suboptimal");
    }

    @Test
    void aFailureOnIsolatedVerticesShrinks() {
        String large = json(
                "{'vertices':12,'graph':'grid:3x3','initial':[3,2,1,1,2,3,1,2,3,4,4,4],'target':[1,1,1,2,2,2,3,3,3,4,4,4]}");
        Run run = audit(large, FaultySolver.command("isolated")).expect(1);
        assertThat(run.get("failure")).isEqualTo("false-infeasible");
        assertThat(counterexampleSize(run)).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "inverse,inverse-mapping,right for the inverse mapping,3",
        "all-edges,illegal-swap,no edge joins,3",
        "padded,too-long,suffice,2"
    })
    void faultsAreNamedAndShrunk(String fault, String failure, String message, int vertices) {
        Run run = audit(ROTATION, FaultySolver.command(fault), "--expect", "ratio:1.2")
                .expect(1);
        assertThat(run.get("failure")).isEqualTo(failure);
        assertThat(run.out()).contains(message);
        assertThat(counterexampleSize(run)).isEqualTo(vertices);
    }

    static Stream<Object[]> brokenSolvers() {
        return Stream.of(
                        List.of(always("{'swaps':[]}"), "invalid", "wrong-end"),
                        List.of(always("{'swaps':[[0,99]]}"), "invalid", "illegal-swap"),
                        List.of(always("{'status':'infeasible'}"), "invalid", "false-infeasible"),
                        List.of(always("hello"), "invalid", "garbage"),
                        List.of("yes | tr -d '\\n'", "invalid", "endless-output"),
                        List.of("echo oops >&2; exit 3", "crash", "crash"))
                .map(List::toArray);
    }

    @ParameterizedTest
    @MethodSource("brokenSolvers")
    void brokenSolversGetTheirVerdict(String solver, String verdict, String failure) {
        Run run = audit(ROTATION + ROTATION, solver).expect(1);
        assertThat(run.all("verdict")).containsExactly(verdict, verdict);
        assertThat(run.all("failure")).containsOnly(failure);
    }

    @Test
    void aSolverThatNeverAnswersEndsTheSuiteEarly() {
        Run run = audit("", "echo no such script >&2; exit 2").expect(1);
        assertThat(run.all("verdict")).hasSize(10).containsOnly("crash");
        assertThat(run.err()).contains("none of the first instances", "no such script");
    }

    @Test
    void aMissedInfeasibleIsCaught() {
        assertThat(audit(json("{'vertices':2,'edges':[],'mapping':{'0':1}}"), always("{'swaps':[]}"))
                        .expect(1)
                        .get("failure"))
                .isEqualTo("missed-infeasible");
    }

    @Test
    void aSecondProcessThatAnswersDifferentlyIsCaught() {
        String firstOrNot = "if mkdir '%s'; then %s; else %s; fi"
                .formatted(folder.resolve("first"), always("{'swaps':[[0,1]]}"), always("{'swaps':[[1,0]]}"));
        assertThat(audit(json("{'graph':'path:2','mapping':{'0':1}}"), firstOrNot, "--deterministic")
                        .expect(1)
                        .get("failure"))
                .isEqualTo("nondeterministic");
    }

    @Test
    void aHangIsEndedWithAllItsChildren() throws Exception {
        Path orphans = folder.resolve("orphans");
        assertThat(audit(ROTATION, "(sleep 600 & echo $! >> '" + orphans + "'); sleep 600", "--time-limit", "0.5")
                        .expect(1)
                        .get("verdict"))
                .isEqualTo("timeout");
        assertThat(ProcessHandle.current().descendants()).isEmpty();
        for (String pid : Files.readAllLines(orphans)) {
            // A killed orphan may linger as a zombie, which has no command.
            assertThat(ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(process -> process.info().command()))
                    .isEmpty();
        }
    }

    @Test
    void aBaselineFailsOnLongerSequencesOnly() throws Exception {
        String baseline = folder.resolve("baseline.json").toString();
        Path junit = folder.resolve("junit.xml");
        audit(ROTATION, "true", "--baseline", baseline).expectBadInput("no such file");
        audit(ROTATION, FaultySolver.command("none"), "--baseline", baseline, "--update-baseline")
                .expect(0);
        audit(ROTATION.replace("r<1", "renamed"), FaultySolver.command("mirrored"), "--baseline", baseline)
                .expect(0);
        assertThat(audit(ROTATION, FaultySolver.command("padded"), "--baseline", baseline, "--junit", junit.toString())
                        .expect(1)
                        .out())
                .contains("regression");
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
        assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
        assertThat(xml.getElementsByTagName("testcase")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue())
                .isEqualTo("r<1");
        assertThat(audit(json("{'graph':'path:2','mapping':{}}"), always("{'swaps':[]}"), "--baseline", baseline)
                        .expect(2)
                        .err())
                .contains("none of these");
    }

    /** Stands for users' stored baselines: every later release must still match these two lines to the suite. */
    @Test
    void aStoredBaselineStillMatchesTheSuite() {
        Run run = audit(
                        "",
                        FaultySolver.command("padded"),
                        "--max-vertices",
                        "6",
                        "--baseline",
                        "src/test/resources/baseline-format-1.json")
                .expect(1);
        assertThat(run.err()).contains("2 sequences compared");
    }

    @Test
    void mistakesInTheCallAreUsageErrors() {
        audit("", "no-such-solver").expectBadInput("cannot be run");
        audit("", "python3 'docs/adapters/tree_solver.py'", "--junit", "docs/adapters/tree_solver.py")
                .expectBadInput("is an input");
        audit("", "true", "--expect", "ratio:0.5").expectBadInput("--expect");
        audit(ROTATION, "true", "--trees").expectBadInput("no instance");
        Run.of("audit", "instances/grid.json", "--solver", "true", "--junit", "instances/../instances/grid.json")
                .expectBadInput("is an input");
    }
}
