package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tokenswap.cli.Run.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

class CommandsTest {
    private static final String GRID = "instances/grid.json";

    @Test
    void theCorpusCrosschecks() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("instances"))) {
            for (Path file :
                    files.filter(path -> path.toString().contains(".json")).toList()) {
                // SAT cannot finish these two; they have tests of their own.
                if (file.endsWith("integrality-gap.json") || file.endsWith("happy-leaf.json")) {
                    continue;
                }
                assertThat(Run.of("crosscheck", file.toString(), "--json")
                                .expect(0)
                                .all("agree"))
                        .containsOnly(true);
            }
        }
    }

    @Test
    void aWrongExpectationFailsTheCrosscheckAndOutranksBadInput() {
        Run run = Run.withInput(json("{'graph':'path:3','mapping':{'0':2},'optimum':1}\n{}"), "crosscheck", "-");
        assertThat(run.expect(1).out()).contains("DISAGREE", "sat says 2, but the file's optimum says 1");
    }

    @Test
    void methodsOutOfTimeDoNotAgree() {
        Run run = Run.of("crosscheck", GRID, "--time-limit", "0", "--json").expect(3);
        assertThat(run.get("agree")).isNull();
        assertThat(run.objects().get(0).get("methods").get("sat").get("status").text())
                .isEqualTo("timeout");
    }

    @ParameterizedTest
    @CsvSource({"2,false", "3,true"})
    void maxSwapsIsAnswered(String bound, boolean answer) {
        Run run = Run.of(
                "solve",
                "--graph",
                "path:3",
                "--initial",
                "a,b,c",
                "--target",
                "c,b,a",
                "--max-swaps",
                bound,
                "--json");
        assertThat(run.expect(0).get("answer")).isEqualTo(answer);
    }

    @Test
    void aLimitGivesBoundedAndExitCode3() {
        assertThat(Run.of("solve", GRID, "--time-limit", "0", "--json")
                        .expect(3)
                        .get("status"))
                .isEqualTo("bounded");
    }

    @Test
    void verifyTakesTheOutputOfSolve() {
        assertThat(Run.withInput(Run.of("solve", GRID, "--json").out(), "verify", GRID, "-", "--json")
                        .expect(0)
                        .get("excess"))
                .isEqualTo(0L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0,1],[1,2]]          | 0 | valid, 2 swaps, optimal
            0 1/1,2/0 1            | 0 | 1 more than the optimum
            [[0,1],[0,2]]          | 1 | step 2: no edge joins 0 and 2
            0 1/1 x                | 1 | step 2
            []                     | 1 | vertex 0 holds color 2
            """)
    void verifyJudgesSwaps(String swaps, int exit, String verdict) {
        Run run = Run.withInput(swaps.replace('/', '\n'), "verify", "--graph", "path:3", "--mapping", "0:2", "-");
        assertThat(run.expect(exit).out()).contains(verdict);
    }

    @ParameterizedTest
    @ValueSource(strings = {"layered", "sequential"})
    void theExportedExamplesAreCurrent(String encoding) {
        Run run = Run.of("encode", "encodings/example.json", "--max-swaps", "3", "--encoding", encoding);
        assertThat(Path.of("encodings/example." + encoding + ".cnf"))
                .hasContent(run.expect(0).out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "solve x --method quantum",
                "solve x --threads 0",
                "solve x --time-limit -1",
                "solve x --max-swaps -1",
                "encode instances/grid.json",
                "encode instances/corpus.jsonl --max-swaps 1",
                "slove",
                "solve --graph path:3",
                "verify instances/grid.json"
            })
    void badUsageGetsOneMessage(String arguments) {
        Run.of(arguments.split(" ", -1)).expectBadInput("tokenswap: ");
    }

    @Test
    void aBatchKeepsItsOrder() {
        List<String> names = IntStream.range(0, 600).mapToObj(i -> "i" + i).toList();
        String batch = names.stream()
                .map(name -> json("{'name':'" + name + "','graph':'path:3','mapping':{'0':2}}\n"))
                .collect(Collectors.joining());
        assertThat(Run.withInput(batch, "solve", "-", "--json", "--threads", "3")
                        .expect(0)
                        .all("name"))
                .isEqualTo(names);
    }

    @Test
    void theExportedProgramIsCurrent() {
        assertThat(Path.of("encodings/clique.lp"))
                .hasContent(Run.of("encode", "encodings/clique.json", "--format", "lp")
                        .expect(0)
                        .out());
        Run.of("encode", GRID, "--format", "lp").expectBadInput("not complete");
    }

    @Test
    void thePapersMatchingTakesNineSwaps() {
        Run reduced =
                Run.of("reduce", "instances/paper-3dm.json", "--colors", "5").expect(0);
        assertThat(reduced.get("max_swaps")).isEqualTo(9L);
        assertThat(Run.withInput(reduced.out(), "solve", "-", "--json").get("length"))
                .isEqualTo(9L);
        assertThat(Run.of("reduce", "instances/paper-3dm.json", "--decide", "--json")
                        .expect(0)
                        .get("matching"))
                .isEqualTo(List.of(List.of("x1", "y1", "z3"), List.of("x3", "y3", "z2"), List.of("x2", "y2", "z1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        0 0 0/1 1 1/0 1 1                                 | true
        x,y,z/a,b,c/d,b,e                                 | false
        {'x':[1,2],'y':[1,2],'z':[1,2],'triples':[[1,1,1]]} | false
        """)
    void reduceDecidesEachFormOfInput(String input, boolean matchable) {
        String text = json(input).replace('/', '\n');
        assertThat(Run.withInput(text, "reduce", "-", "--decide", "--json")
                        .expect(0)
                        .get("matchable"))
                .isEqualTo(matchable);
        assertThat(Run.withInput(text, "crosscheck", "-", "--json").expect(0).get("agree"))
                .isEqualTo(true);
    }

    @Test
    void badTriplesAreNamed() {
        Run.withInput("a b c\nd e", "reduce", "-").expectBadInput("stdin:2", "three elements");
        Run.withInput(json("{'x':[1],'triples':[[2,1,1]]}"), "reduce", "-").expectBadInput("triples[0]", "not in x");
    }

    @Test
    void lengthOnlyLeavesOutTheSwaps() {
        assertThat(Run.of("solve", "instances/path-reversal.json", "--length-only", "--json")
                        .expect(0)
                        .out())
                .contains("\"length\":15")
                .doesNotContain("swaps");
    }

    @Test
    void depthComesWithItsRounds() {
        Run run = Run.of("solve", "--graph", "path:4", "--mapping", "0:1,1:0,2:3,3:2", "--objective", "depth", "--json")
                .expect(0);
        assertThat(run.out()).contains(json("'length':2,'lower_bound':1,'depth':1"), json("'layers':[[["));
        Run.of("solve", GRID, "--objective", "depth", "--method", "search").expectBadInput("depth");
    }

    @Test
    void aBoundedApproximationIsAnAnswer() {
        assertThat(Run.of("solve", "instances/happy-leaf.json", "--method", "approx", "--json")
                        .expect(0)
                        .get("status"))
                .isEqualTo("bounded");
    }

    @Test
    void aSignalPrintsTheBestFound(@TempDir Path folder) throws Exception {
        Path started = folder.resolve("started");
        Process run = Run.spawn(
                "solve",
                "instances/happy-leaf.json",
                "--json",
                "--method",
                "sat",
                "--sat-solver",
                "touch '" + started + "'; sleep 600; :");
        while (!Files.exists(started) && run.isAlive()) {
            Thread.sleep(10);
        }
        run.toHandle().destroy();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
                .contains(json("'status':'bounded'"), json("'swaps':[["));
        assertThat(run.waitFor()).isEqualTo(3);
    }

    @Test
    void aSequenceTooLongToReplayInTimeDoesNotCount() {
        String path =
                JsonOutput.line(out -> JsonOutput.instance(out, Oracle.shuffled("path:100000", Integer.MAX_VALUE, 1)));
        Run run = Run.withInput(path, "crosscheck", "-", "--methods", "path", "--time-limit", "0.3", "--json")
                .expect(3);
        assertThat(run.objects().get(0).get("methods").get("path").get("status").text())
                .isEqualTo("timeout");
    }

    @Test
    void aLargeInfeasibleInstanceIsConfirmed() {
        assertThat(Run.withInput(
                                json("{'vertices':30,'graph':'grid:4x4','mapping':{'3':20}}"),
                                "crosscheck",
                                "-",
                                "--json")
                        .expect(0)
                        .get("optimum"))
                .isEqualTo("infeasible");
    }
}
