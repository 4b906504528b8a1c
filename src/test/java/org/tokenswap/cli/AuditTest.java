package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tokenswap.cli.Run.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.Oracle;
import org.tokenswap.audit.FaultySolver;
import org.tokenswap.audit.GraphSuite;
import org.tokenswap.audit.Ratio;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.store.Digest;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.w3c.dom.Document;

class AuditTest {
    private static final String ROTATION =
            json("{'name':'r<1','graph':'cycle:6','mapping':{'0':1,'1':3,'3':0,'2':2,'4':4,'5':5}}\n");

    private static final String TREE_SOLVER = "python3 docs/adapters/tree_solver.py";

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
    void aHangAfterEarlierRequestsIsNotBlamedOnASmallInstance() {
        String hangsOnTheSecond = "read -r line; echo '" + json("{'swaps':[]}") + "'; sleep 60";
        String sorted = json("{'graph':'path:3','mapping':{'0':0}}\n");
        Run run = audit(sorted + sorted.replace(":3", ":4"), hangsOnTheSecond, "--time-limit", "0.5")
                .expect(1);
        assertThat(run.out() + run.err()).contains("a fresh process did not repeat this");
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
        assertThat(run.err()).contains("none of the first instances", "no such script", "stopped after 10 instances");
    }

    @Test
    void aFailureThatNeedsEarlierRequestsIsNotBlamedOnAnInstance() {
        String instance = json("{'graph':'path:4','mapping':{}}\n");
        assertThat(audit(instance + instance, json("read -r line; echo \\{\\'swaps\\':[]\\}; read -r line; exit 3"))
                        .expect(1)
                        .err())
                .contains("smallest crash, on 4 vertices", "may depend on earlier requests");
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
    void anUnprovenOptimumGivesARatioBetweenBoundsAndFailsOnItsLowerEnd() throws IOException {
        Oracle.assumeInstalled("python3");
        String device = Run.of("generate", "--graph", "grid:7x7").out();
        Path junit = folder.resolve("junit.xml");
        Path page = folder.resolve("audit.html");
        Run run = audit(
                        device,
                        TREE_SOLVER,
                        "--reference-time",
                        "0.5",
                        "--expect",
                        "ratio:1.1",
                        "--junit",
                        junit.toString(),
                        "--html",
                        page.toString())
                .expect(1);
        JsonValue line = run.objects().get(0);
        double length = line.get("length").number();
        Ratio ratio = new Ratio(
                length / line.get("reference").number(),
                length / line.get("lower_bound").number());
        assertThat(line.get("optimum").isNull()).isTrue();
        assertThat(line.get("ratio").items())
                .extracting(JsonValue::number)
                .containsExactly(ratio.least(), ratio.most());
        assertThat(line.get("solver_swaps").items()).hasSize((int) length);
        assertThat(run.err())
                .containsPattern("all .* " + ratio + " +" + ratio)
                .contains(
                        "solver: " + TREE_SOLVER,
                        "seed: 1",
                        "worst case",
                        "smallest too-long",
                        "\"mapping\"",
                        "more in the file");
        assertThat(junit).content().contains("ratio " + ratio, TREE_SOLVER);
        assertThat(page)
                .content()
                .contains(
                        "and optimum " + line.get("lower_bound").raw() + ".."
                                + line.get("reference").raw(),
                        ratio.toString());
        assertThat(counterexampleSize(run)).isLessThanOrEqualTo(8);
    }

    @Test
    void theSummaryAccountsForEveryInstanceWithoutARatio() {
        String instances = json(
                "{'graph':'path:2','mapping':{}}\n{'graph':'path:2','mapping':{'0':1}}\n{'vertices':3,'edges':[[0,1]],'mapping':{'0':2}}\n{'graph':'cycle:3','mapping':{}}\n");
        assertThat(audit(instances, FaultySolver.command("padded"), "--max-vertices", "2")
                        .expect(0)
                        .err())
                .contains(
                        "without a ratio: 1 with swaps where none is needed",
                        "left out: 2 instances outside the restrictions");
    }

    @ParameterizedTest
    @CsvSource({"length,length", "depth,depth", "cost,cost", "'depth,length',depth", "'depth,cost',depth"})
    void aSuiteOnAGraphFollowsTheObjectiveIntoBaselinesAndCounterexamples(String objective, String field)
            throws IOException {
        Path graph = Files.writeString(folder.resolve("device.txt"), "a b 0.5\nb c 1.25\nc d 2\nd a 1\nd e 3\n");
        String baseline = folder.resolve("baseline.json").toString();
        BiFunction<String, String, Run> audit = (fault, flag) -> audit(
                "",
                FaultySolver.command(fault),
                "--graph",
                graph.toString(),
                "--count",
                "8",
                "--objective",
                objective,
                "--baseline",
                baseline,
                flag);
        Run first = audit.apply("none", "--update-baseline").expect(0);
        assertThat(first.all("name"))
                .hasSize(8)
                .contains("permutation/1", "partial/3", "local/4", "shift/6", "reversal/7");
        assertThat(first.objects()).allSatisfy(line -> {
            assertThat(line.get("optimum").number())
                    .isEqualTo(line.get("reference").number())
                    .isLessThanOrEqualTo(line.get(field).number());
            assertThat(line.get("verdict").text()).isIn("optimal", "suboptimal");
        });
        audit.apply("mirrored", "--seed=1").expect(0);
        assertThat(audit.apply("padded", "--seed=1").expect(1).err())
                .contains("8 sequences compared", "worst regression", "smallest regression");
        String saved = folder.resolve("found/regression.json").toString();
        assertThat(Run.of("verify", saved, saved, "--objective", objective, "--json")
                        .expect(0)
                        .objects()
                        .get(0)
                        .get("excess")
                        .number())
                .isZero();
        Run.of("crosscheck", saved, "--objective", objective).expect(0);
        audit(ROTATION, "true", "--baseline", baseline, "--objective", objective.equals("depth") ? "length" : "depth")
                .expectBadInput("is for --objective " + objective);
    }

    @Test
    void theSecondPartOfAnObjectiveCountsAtEqualDepth() {
        String instance = json("{'edges':[[0,1],[1,2],[3,4]],'mapping':{'0':2}}");
        String wasteful = always("{'layers':[[[0,1],[3,4]],[[1,2]]]}");
        assertThat(audit(instance, wasteful, "--objective", "depth", "--expect", "optimal")
                        .expect(0)
                        .get("verdict"))
                .isEqualTo("optimal");
        assertThat(audit(instance, wasteful, "--objective", "depth,length", "--expect", "optimal")
                        .expect(1)
                        .get("error"))
                .isEqualTo("3 swaps at this depth where 2 suffice");
    }

    /** Stored baselines find their instances by content, so this digest must never change. */
    @Test
    void theSuiteOnAGraphStaysTheSameAndKnowsLargeOptima() {
        GraphSuite suite =
                new GraphSuite(Instance.ofMapping(Graph.parse("heavy-hex:7"), Map.of()), Objective.LENGTH, true, 1);
        List<GraphSuite.Entry> entries =
                LongStream.range(0, 32).mapToObj(suite::get).toList();
        assertThat(entries.stream().flatMap(entry -> entry.known().stream()))
                .filteredOn(known -> known.length() >= 100)
                .hasSize(8);
        assertThat(Digest.of(entries.stream()
                        .map(GraphSuite.Entry::instance)
                        .toList()
                        .toString()))
                .isEqualTo("dc24de1a235c35d9");
    }

    @Test
    void aClassThatTheSolverFailsOnIsNamedAndLeftOut() {
        Run run = audit("", FaultySolver.command("needs-mapping"), "--max-vertices", "5")
                .expect(1);
        assertThat(run.all("verdict")).filteredOn("crash"::equals).hasSize(5);
        assertThat(run.err())
                .contains("add --mappings", "of a class that the solver fails on")
                .containsOnlyOnce("add --");
    }

    @ParameterizedTest
    @ValueSource(strings = {"; echo done", "; printf done", "; echo done; sleep 600"})
    void aLineAfterTheLastAnswerFailsTheRun(String ending) {
        String instance = json("{'graph':'path:2','mapping':{}}");
        assertThat(audit(instance, always("{'swaps':[]}") + ending).expect(1).err())
                .contains("followed the last answer", "done");
        audit(instance, always("{'swaps':[]}") + "; echo; echo done >&2").expect(0);
    }

    @Test
    void thePrintedExampleIsAnInstanceAndARepeatedRunSavesNoCopy() {
        audit(ROTATION, FaultySolver.command("padded")).expect(0);
        String report =
                audit(ROTATION, FaultySolver.command("padded")).expect(0).err();
        assertThat(folder.resolve("found").toFile().list()).containsExactlyInAnyOrder("worst.json", "suboptimal.json");
        String pasted = report.lines()
                .filter(line -> line.startsWith("  instance: "))
                .findFirst()
                .orElseThrow()
                .replace("instance:", "");
        assertThat(Run.withInput(pasted, "solve", "-", "--json").get("length"))
                .isEqualTo(Run.withInput(ROTATION, "solve", "-", "--json").get("length"));
    }

    @Test
    void mistakesInTheCallAreUsageErrors() {
        audit(ROTATION, "true", "--count", "3").expectBadInput("--count");
        audit("", "true", "--graph", "path:4", "--objective", "cost").expectBadInput("needs costs");
        audit("", "true", "--graph", "path:1").expectBadInput("with an edge");
        audit("", "no-such-solver").expectBadInput("cannot be run");
        audit("", "python3 'docs/adapters/tree_solver.py'", "--junit", "docs/adapters/tree_solver.py")
                .expectBadInput("is an input");
        audit("", "true", "--expect", "ratio:0.5").expectBadInput("--expect");
        audit(ROTATION, "true", "--trees").expectBadInput("no instance");
        Run.of("audit", "instances/grid.json", "--solver", "true", "--junit", "instances/../instances/grid.json")
                .expectBadInput("is an input");
    }
}
