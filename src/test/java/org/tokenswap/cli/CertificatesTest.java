package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tokenswap.cli.Run.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.Oracle;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Options;
import org.tokenswap.proof.Evidence;
import org.tokenswap.solver.crosscheck.Comparison;
import org.tokenswap.solver.crosscheck.CrosscheckRun;
import org.tokenswap.solver.crosscheck.Expectation;
import org.tokenswap.solver.crosscheck.MethodRun;

class CertificatesTest {
    private static final String GAP = json("{'graph':'cycle:6','initial':[3,1,2,0,4,5],'target':[0,1,2,3,4,5]}");

    @TempDir
    Path folder;

    private Run certify(String input, String... more) {
        return Run.withInput(
                input,
                Stream.concat(Stream.of("certify", "-", "--json", "--out", folder.toString()), Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void theStoredProofsCheckAndCoverEveryKind() {
        Run run = Run.of("check", "proofs", "--json").expect(0);
        assertThat(run.all("kind"))
                .containsAll(Stream.of(Evidence.Kind.values())
                        .map(Evidence.Kind::toString)
                        .toList());
        assertThat(run.all("status")).contains("optimal", "bounded", "infeasible");
    }

    @Test
    void namesNeitherSteerNorOverwrite() throws IOException {
        String batch = Stream.of("../../up", "same", "same", "/", ".hidden", "x".repeat(500))
                .map(name -> json("{'name':'" + name + "','graph':'path:3','mapping':{'0':2}}\n"))
                .collect(Collectors.joining());
        certify(batch).expect(0);
        certify(batch).expect(0);
        assertThat(folder.toFile().list()).hasSize(12).contains("up", "same", "same-2", "same-4", "instance", "hidden");
        assertThat(Run.of("check", folder.toString(), "--json").expect(0).all("name"))
                .hasSize(12)
                .contains("../../up");
    }

    @Test
    void runningOutOfTimeGivesAnHonestCertificate() throws IOException {
        String hard = JsonOutput.line(json -> JsonOutput.instance(json, Oracle.shuffled("grid:6x6", 36, 1)));
        assertThat(certify(hard, "--time-limit", "0").expect(3).get("status")).isEqualTo("bounded");
        assertThat(Run.of("check", folder.toString(), "--json").expect(0).get("status"))
                .isEqualTo("bounded");
    }

    @Test
    void aKilledRunLeavesNoCertificateAndHarmsNone() throws Exception {
        certify(GAP).expect(0);
        Path started = folder.resolve("started");
        Process run = Run.spawn(
                "certify",
                "instances/grid.json",
                "--method",
                "sat",
                "--out",
                folder.toString(),
                "--sat-solver",
                "f() { case $2 in *incomplete*) touch '" + started + "'; sleep 2;; esac; }; f");
        while (!Files.exists(started) && run.isAlive()) {
            Thread.sleep(10);
        }
        run.destroyForcibly().waitFor();
        assertThat(started).exists();
        assertThat(Run.of("check", folder.toString(), "--json").expect(0).all("name"))
                .containsExactly("stdin:1");
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all.filter(file -> file.endsWith("certificate.json"))).hasSize(1);
        }
    }

    @Test
    void aFolderWithoutCertificatesDoesNotPass() throws IOException {
        Run.of("check", folder.toString()).expectBadInput("no certificate");
        Files.createDirectory(folder.resolve("empty"));
        assertThat(Run.of("check", folder.toString()).expect(1).out()).contains("REJECTED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cadical", "cadical --no-binary"})
    void cadicalSolvesAndCertifies(String command) {
        Oracle.assumeInstalled("cadical");
        assertThat(Run.of("crosscheck", "instances/corpus.jsonl", "--methods", "bfs", "--sat-solver", command, "--json")
                        .expect(0)
                        .all("agree"))
                .containsOnly(true);
        assertThat(certify(GAP, "--method", "sat", "--sat-solver", command)
                        .expect(0)
                        .get("kind"))
                .isEqualTo("drat");
        Run.of("check", folder.toString()).expect(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo s UNSATISFIABLE; :              | 1 | says unsatisfiable, but
            echo s SATISFIABLE; echo v 1 2 0; :  | 1 | does not satisfy
            no-such-solver                       | 2 | exit code 127
            """)
    void aLyingOrMissingSolverIsNotBelieved(String command, int exit, String message) {
        Run run = Run.of("crosscheck", "instances/grid.json", "--sat-solver", command)
                .expect(exit);
        assertThat(run.out() + run.err()).contains(message);
    }

    /** The other thread anneals without end, as the optimum lies above every bound that needs no formula. */
    @ParameterizedTest
    @CsvSource({"no-such-solver,2,exit code 127", "echo s SATISFIABLE; echo v 1 0; :,1,does not satisfy"})
    void aFailingSolverEndsARunOnSeveralThreads(String command, int exit, String message) {
        String reversal =
                IntStream.range(0, 14).mapToObj(v -> v + ":" + (13 - v)).collect(Collectors.joining(","));
        for (String objective : List.of("depth", "depth,length")) {
            Run run = Run.of(
                            "solve",
                            "--graph",
                            "path:14",
                            "--mapping",
                            reversal,
                            "--objective",
                            objective,
                            "--threads",
                            "2",
                            "--sat-solver",
                            command)
                    .expect(exit);
            assertThat(run.err()).contains(message);
        }
    }

    @Test
    void checkCanDemandTheUsersInstance() throws IOException {
        certify(json("{'edges':[['a','b',2],['b','c',3]],'mapping':{'a':'c'}}"), "--objective", "cost")
                .expect(0);
        Map<String, Integer> exits = Map.of(
                "{'vertices':['c','b','a'],'edges':[['c','b',3.0],['b','a',2]],'initial':[null,null,1],'target':[1,null,null]}",
                        0,
                "{'edges':[['a','b',2],['b','c',4]],'mapping':{'a':'c'}}", 1,
                "{'edges':[['a','b'],['b','c']],'mapping':{'a':'c'}}", 1,
                "{'edges':[['a','b',2],['a','c',3]],'mapping':{'a':'c'}}", 1,
                "{'edges':[['a','b',2],['b','c',3]],'mapping':{'c':'a'}}", 1,
                "{'edges':[['a','b',2],['b','d',3]],'mapping':{'a':'d'}}", 1,
                "{'edges':", 2);
        exits.forEach((instance, exit) -> Run.withInput(json(instance), "check", folder.toString(), "--instance", "-")
                .expect(exit));
    }

    @Test
    void aCheckThatRunsOutOfTimeGivesNoVerdict() {
        Run run =
                Run.of("check", "proofs/search", "--time-limit", "0", "--json").expect(3);
        assertThat(run.out()).contains("\"verified\":null", "time limit");
    }

    @Test
    void aFormulaThatTheEncoderRefutesIsNamedAsSuch() {
        certify(json("{'graph':'path:2','mapping':{'0':1}}"), "--method", "sat").expect(0);
        assertThat(Run.of("check", folder.toString()).expect(0).out())
                .contains("refutes formula.cnf,", "confirms nothing");
        assertThat(Run.of("check", "proofs/depth", "--json").expect(0).get("trivial_formula"))
                .isEqualTo(false);
    }

    @Test
    void aCertificateIsASecondWitness() {
        String path = JsonOutput.line(json -> JsonOutput.instance(json, Oracle.shuffled("path:60", 60, 1)));
        Run run = Run.withInput(path, "crosscheck", "-", "--time-limit", "0.3", "--json")
                .expect(0);
        assertThat(run.objects().get(0).at("certificate", "kind").raw()).isEqualTo("inversions");
    }

    @Test
    void aHopelessMethodIsSkippedUnlessItIsNamed() {
        String grid = JsonOutput.line(json -> JsonOutput.instance(json, Oracle.shuffled("grid:4x4", 16, 1)));
        Run skipping = Run.withInput(grid, "crosscheck", "-").expect(0);
        assertThat(skipping.out()).containsPattern("bfs +skipped.*not waited for");
        assertThat(skipping.err()).contains("search so far: optimal");
        assertThat(Run.withInput(grid, "crosscheck", "-", "--methods", "search,bfs", "--time-limit", "2.5")
                        .out())
                .doesNotContain("skipped");
    }

    @Test
    void aStoppedMethodIsCalledThat() {
        Comparison comparison = CrosscheckRun.run(
                Oracle.shuffled("grid:4x4", 16, 1),
                Options.defaults().withStop(() -> true),
                Set.of(),
                Expectation.NONE,
                new CrosscheckRun.Listener() {});
        assertThat(comparison.runs()).extracting(MethodRun::outcome).containsOnly(MethodRun.Outcome.STOPPED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"picosat", "cryptominisat5"})
    void otherProofFormatsAreTranslated(String command) {
        Oracle.assumeInstalled(command);
        Run.of("crosscheck", "instances/corpus.jsonl", "--methods", "bfs", "--sat-solver", command)
                .expect(0);
        assertThat(certify(GAP, "--method", "sat", "--sat-solver", command)
                        .expect(0)
                        .get("kind"))
                .isEqualTo("drat");
        Run.of("check", folder.toString()).expect(0);
    }

    @Test
    void minisatIsToldWhatItLacks() {
        Oracle.assumeInstalled("minisat");
        Run.of("solve", "instances/grid.json", "--method", "sat", "--sat-solver", "minisat")
                .expectBadInput("no DRAT proof");
    }
}
