package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.cli.terminal.Terminal;

class ObjectivesTest {
    /** The direct edge is dear, and the way round takes two rounds. */
    private static final String TRIANGLE = Run.json("{'edges':[[0,2,9],[0,1,2],[1,2,1.5]],'mapping':{'0':2}}");

    private static final String[] CALIBRATED = {
        "--graph", "docs/calibration.json", "--from-layout", "5,0,3", "--to-layout", "0,1,2", "--objective", "cost"
    };

    @TempDir
    Path folder;

    private static Run calibrated(String... command) {
        return Run.of(Stream.concat(Stream.of(command), Stream.of(CALIBRATED)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length       | 1   |     |     | optimal, 1 swap
            depth        | 1   |     |     | optimal, depth 1, with 1 swap
            cost         | 3.5 | 3.5 |     | optimal, cost 3.5, with 2 swaps
            depth,length | 1   |     | 1   | optimal, depth 1, with 1 swap
            depth,cost   | 1   | 9.0 | 9.0 | optimal, depth 1, with cost 9.0, in 1 swap
            """)
    void eachObjectiveHasItsFields(String objective, String lowerBound, String cost, String second, String text) {
        Run run = Run.withInput(TRIANGLE, "solve", "-", "--objective", objective, "--json")
                .expect(0);
        assertThat(Stream.of("lower_bound", "cost", "second_lower_bound")
                        .map(key -> Objects.toString(run.get(key), null)))
                .containsExactly(lowerBound, cost, second);
        assertThat(Run.withInput(TRIANGLE, "solve", "-", "--objective", objective)
                        .out())
                .contains(text + " (");
        Run check = Run.withInput(TRIANGLE, "crosscheck", "-", "--objective", objective, "--json")
                .expect(0);
        assertThat(check.get("optimum")).hasToString(lowerBound);
    }

    @Test
    void verifyPricesASequence() throws IOException {
        String file = Files.writeString(folder.resolve("t.json"), TRIANGLE).toString();
        Run run = Run.withInput("[[0,2]]", "verify", file, "-", "--objective", "cost", "--json")
                .expect(0);
        assertThat(Stream.of("cost", "optimum", "excess").map(run::get)).containsExactly(9.0, 3.5, 5.5);
        assertThat(Run.withInput("[[0,1],[1,2]]", "verify", file, "-", "--objective", "depth")
                        .expect(0)
                        .out())
                .contains("depth 2, 1 more than the optimum");
    }

    @Test
    void aFilesWrongDepthOrCostIsADisagreement() {
        Run.withInput(TRIANGLE.replace("{\"edges", "{\"depth\":2,\"edges"), "crosscheck", "-", "--objective", "depth")
                .expect(1);
        Run.withInput(TRIANGLE.replace("{\"edges", "{\"cost\":3.4,\"edges"), "crosscheck", "-", "--objective", "cost")
                .expect(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0,1,1],[1,2,-1]]   | weight | edge 1-2: expected a positive cost, found -1
            [[0,1,0],[1,2,1]]    | weight | edge 0-1: expected a positive cost, found 0
            [[0,1,1],[1,2,NaN]]  | weight | edge 1-2: expected a positive cost, but it is missing or NaN
            [[0,1],[1,2,0.5]]    | weight | edge 0-1: expected a positive cost, but it is missing
            [[0,1,1],[1,2,1e18]] | weight | edge 1-2: with a cost of
            [[0,1,0.1],[1,2,2]]  | error  | edge 1-2: expected an error rate
            [[0,1],[1,2]]        | weight | needs costs: give the edges as [u, v, cost]
            """)
    void aBadCostNamesItsEdgeAndHarmsNoOtherObjective(String edges, String kind, String cause) {
        String instance = Run.json("{'edges':" + edges + ",'mapping':{'0':2}}");
        Run.withInput(instance, "solve", "-", "--objective", "cost", "--costs", kind)
                .expectBadInput(cause);
        assertThat(Run.withInput(instance, "solve", "-", "--json").expect(0).get("length"))
                .isEqualTo(2L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0,1,600000.4],[1,2,600000.000000001],[2,3,1e6] | 1
            [0,1,0.30000000000000004],[1,2,1],[2,3,1]       | 0.000001
            [0,1,0.9999999999],[1,2,1],[2,3,1]              | 0.00001
            [0,1,0.123456789],[1,2,1],[2,3,1]               |
            [0,1,1],[1,0,7.12345678912],[1,2,1e12],[2,3,1]  |
            """)
    void roundingIsNeverSilent(String edges, String unit) throws IOException {
        String file = Files.writeString(
                        folder.resolve("t.json"), Run.json("{'edges':[" + edges + "],'mapping':{'0':3}}"))
                .toString();
        String out = folder.resolve("out").toString();
        for (Run run : List.of(
                Run.of("solve", file, "--objective", "cost"),
                Run.of("certify", file, "--objective", "cost", "--out", out),
                Run.of("check", out, "--instance", file))) {
            if (unit == null) {
                assertThat(run.expect(0).err()).isEmpty();
            } else {
                assertThat(run.expect(0).err()).containsOnlyOnce("rounded to multiples of " + unit + ",");
            }
        }
    }

    @Test
    void aCertificateIsAboutItsFileUnderTheSameCosts() throws IOException {
        String file = Files.writeString(
                        folder.resolve("t.json"), Run.json("{'edges':[[0,1,0.1],[1,2,0.2],[0,2,1]],'mapping':{'0':2}}"))
                .toString();
        String out = folder.resolve("out").toString();
        Run.of("certify", file, "--objective", "cost", "--costs", "error", "--out", out)
                .expect(0);
        Run.of("check", out, "--instance", file, "--costs", "error").expect(0);
        Run.of("check", out, "--instance", file).expect(1);
        Run.of("check", out, "--costs", "error").expectBadInput("goes with --instance");
    }

    @Test
    void plainNumbersCanBeErrorsOrFidelities() {
        Run errors = Run.of(
                        "solve",
                        "--graph",
                        "[(0,1,0.1),(1,2,0.1),(0,2,1.0)]",
                        "--mapping",
                        "0:2",
                        "--objective",
                        "cost",
                        "--costs",
                        "error",
                        "--json")
                .expect(0);
        assertThat((Double) errors.get("success")).isBetween(0.53144, 0.53145);
        assertThat(errors.err()).contains("dead coupler left out: 0-2");
        Run fidelities = Run.of(
                "solve",
                "--graph",
                "[(0,1,0.9),(1,2,0.9)]",
                "--mapping",
                "0:2",
                "--objective",
                "cost",
                "--costs",
                "fidelity",
                "--json");
        assertThat(fidelities.get("cost")).isEqualTo(errors.get("cost"));
    }

    @Test
    void aCalibrationGivesTheSuccessAndAPictureOfItsCouplers() throws IOException {
        assertThat(calibrated("solve").expect(0).out())
                .containsPattern("estimated success [\\d.]+%, against [\\d.]+% for the shortest sequence");
        calibrated("draw", "--out", folder.resolve("page.html").toString()).expect(0);
        String page = Files.readString(folder.resolve("page.html"));
        assertThat(page).containsOnlyOnce("class='dead'").contains(">0.0945<");
        assertThat(page.split("class='cost'", -1)).hasSize(1 + 11);
    }

    @Test
    void generateKeepsADevicesCostsAndAnOldSeedsOutput() {
        assertThat(Run.of("generate", "--graph", "docs/calibration.json")
                        .expect(0)
                        .out())
                .contains("[0,1,0.018054]");
        assertThat(Run.of("generate", "--graph", "[(0,1,5)]").expect(0).out()).contains("[[0,1]]");
        assertThat(Run.of("generate", "--graph", "[(0,1,5)]", "--costs", "weight")
                        .expect(0)
                        .out())
                .contains("[[0,1,5]]");
        String drawn = Run.of("generate", "--graph", "grid:2x3", "--max-cost", "9")
                .expect(0)
                .out();
        assertThat(Run.withInput(drawn, "solve", "-", "--objective", "cost", "--json")
                        .expect(0)
                        .get("cost"))
                .isInstanceOf(Long.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            depth --max-depth 0                     | 20
            depth --max-depth 1                     | 10
            cost --max-cost 3.49                    | 20
            cost --max-cost 3.5                     | 10
            depth,cost --max-depth 1 --max-cost 8   | 20
            depth,length --max-depth 1 --max-swaps 1 | 10
            """)
    void anOutsideSolverDecidesTheExportedFormula(String limits, int exit) throws Exception {
        Oracle.assumeInstalled("cadical");
        Path formula = Files.writeString(
                folder.resolve("f.cnf"),
                Run.withInput(TRIANGLE, ("encode - --objective " + limits).split(" ", -1))
                        .expect(0)
                        .out());
        assertThat(new ProcessBuilder("cadical", "-q", "-n", formula.toString())
                        .start()
                        .waitFor())
                .isEqualTo(exit);
    }

    @Test
    void anOutsideSolverProvesADepth() {
        Oracle.assumeInstalled("cadical");
        assertThat(Run.of("solve", "instances/grid.json", "--objective", "depth", "--sat-solver", "cadical", "--json")
                        .expect(0)
                        .get("status"))
                .isEqualTo("optimal");
    }

    @Test
    void aMemoryLimitAboveTheHeapGetsAWarningAndAnAnswer() throws Exception {
        Path file = Files.writeString(
                folder.resolve("g.json"),
                Run.of("generate", "--graph", "grid:7x7").out());
        Process run =
                Run.spawn("solve", file.toString(), "--memory-limit", "2000", "--time-limit", "2", "--length-only");
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).contains("bounded");
        assertThat(new String(run.getErrorStream().readAllBytes(), UTF_8))
                .contains("more than the Java heap can spare");
    }

    @Test
    void aStopPrintsTheBestAndLeavesTheOutputFileToBeResumed() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String instance = Run.of("generate", "--graph", "grid:9x9").out();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(instance.getBytes(UTF_8)), out, new ByteArrayOutputStream(), false);
        terminal.requestStop();
        assertThat(Main.run(
                        terminal,
                        "solve",
                        "-",
                        "--output",
                        folder.resolve("out.jsonl").toString()))
                .isEqualTo(3);
        assertThat(out.toString(UTF_8)).contains("\"status\":\"bounded\"", "\"swaps\":[[");
        assertThat(folder.resolve("out.jsonl")).isEmptyFile();
    }
}
