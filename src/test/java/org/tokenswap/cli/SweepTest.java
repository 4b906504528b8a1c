package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps on Spark in this process. */
class SweepTest {
    private static final String INSTANCES = Run.json("""
            {'name':'short','graph':'path:3','mapping':{'0':1}}
            {'name':'long','graph':'path:4','mapping':{'0':3}}
            {'name':'broken','graph':
            {'name':'apart','vertices':3,'edges':[[0,1]],'mapping':{'0':2}}
            \0 binary
            {'name':'misjudged','graph':'path:3','mapping':{'0':2},'optimum':1}
            """);

    @TempDir
    Path folder;

    private Run sweep(String input, String... arguments) {
        return Run.withInput(
                input,
                Stream.of(
                                Stream.of("sweep"),
                                Stream.of(arguments),
                                Stream.of("--out", out().toString(), "--master", "local[2]"))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
    }

    private Path out() {
        return folder.resolve("out");
    }

    /** Returns the content of each file of rows, by name. */
    static Map<String, String> parts(Path out) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        for (String name : Objects.requireNonNullElse(
                out.toFile().list((unused, name) -> name.endsWith(".jsonl")), new String[0])) {
            parts.put(name, Files.readString(out.resolve(name)));
        }
        return parts;
    }

    static Run rows(Path out) throws IOException {
        return new Run(0, String.join("", parts(out).values()), "");
    }

    static List<String> comparable(Run run) {
        return run.out()
                .lines()
                .filter(line -> !line.contains("\"error\""))
                .map(line -> line.replaceAll("\"index\":\\d+,|,\"seconds\":[0-9.]+", ""))
                .toList();
    }

    @Test
    void theRowsAreThoseOfTheLocalCommandAndABadLineSpoilsNothing() throws IOException {
        Run run = sweep(INSTANCES, "solve", "-", "--objective", "depth").expect(2);
        assertThat(comparable(rows(out())))
                .hasSize(4)
                .isEqualTo(comparable(
                        Run.withInput(INSTANCES, "solve", "-", "--objective", "depth", "--json", "--threads", "1")));
        assertThat(rows(out()).all("index")).containsExactly(0L, 1L, 2L, 3L, 4L, 5L);
        assertThat(run.out())
                .contains(
                        "error in stdin:3 (index 2)",
                        "6 in all: 2 error, 1 infeasible, 3 optimal",
                        "greatest optimum 3, in 1: long (index 1)");
        assertThat(run.err()).contains("0 of 6 done");
    }

    @Test
    void everyDisagreementIsInTheSummary() {
        Run run = sweep(INSTANCES, "crosscheck", "-", "--json").expect(1);
        assertThat(run.out())
                .contains(
                        Run.json("'counts':{'agree':3,'disagree':1,'error':2}"),
                        Run.json("'disagreements':[{'index':5,'name':'misjudged'"));
        assertThat(out().resolve("summary.json")).hasContent(run.out());
        assertThat(sweep(INSTANCES, "crosscheck", "-").expect(1).out()).contains("DISAGREE on misjudged (index 5)");
    }

    @Test
    void aCensusReadsThroughHadoopAndNamesItsHardestInstance() throws IOException {
        Path graphs = Files.writeString(folder.resolve("graphs.g6"), "CF\nCU\nC~\n");
        sweep("", "census", "--graph", graphs.toUri().toString()).expect(0);
        assertThat(comparable(rows(out())))
                .isEqualTo(comparable(Run.of("census", "--graph", graphs.toString(), "--json")));
        assertThat(out().resolve("summary.json"))
                .content()
                .contains(Run.json("'diameter':6,'count':1,'first':[{'index':1,'name':'CU','hardest':{"));
    }

    @Test
    void anInstanceOnTheCommandLineIsASweepOfOne() throws IOException {
        sweep("", "solve", "--graph", "docs/calibration.json", "--mapping", "0:2", "--objective", "cost")
                .expect(0);
        assertThat(rows(out()).get("success"))
                .isEqualTo(Run.of(
                                "solve",
                                "--graph",
                                "docs/calibration.json",
                                "--mapping",
                                "0:2",
                                "--objective",
                                "cost",
                                "--json")
                        .get("success"));
    }

    @Test
    void aSecondRunDoesOnlyWhatIsMissingAndOtherWorkIsRefused() throws IOException {
        String instances =
                Run.of("generate", "--graph", "grid:2x3", "--count", "4").out();
        sweep(instances, "solve", "-").expect(0);
        Path kept = out().resolve("part-000000000000.jsonl");
        Files.writeString(kept, Files.readString(kept).replace("grid:2x3-1", "kept"));
        Files.delete(out().resolve("part-000000000001.jsonl"));
        Files.writeString(out().resolve("part-000000000002.jsonl"), "{\"index\":2,");
        assertThat(sweep(instances, "solve", "-").expect(0).err()).contains("2 of 4 done");
        assertThat(rows(out()).all("name")).containsExactly("kept", "grid:2x3-2", "grid:2x3-3", "grid:2x3-4");

        Map<String, String> before = parts(out());
        sweep(instances.replace("2x3-4", "2x3-5"), "solve", "-").expectBadInput("other input");
        sweep(instances, "solve", "-", "--time-limit", "5").expectBadInput("other options", "--improve");
        sweep(instances, "crosscheck", "-").expectBadInput("other options");
        assertThat(parts(out())).isEqualTo(before);
        assertThat(out().resolve("_tokenswap-work")).doesNotExist();
    }

    @Test
    void theOpenRowsOfAnEarlierReleaseAreReportedAndThenSettled() throws IOException {
        Path stored = Path.of("src/test/resources/stored-0.2.0");
        String batch = Files.readString(stored.resolve("batch.jsonl"));
        Files.createDirectories(out());
        for (String name :
                Objects.requireNonNull(stored.resolve("sweep").toFile().list())) {
            Files.copy(stored.resolve("sweep").resolve(name), out().resolve(name));
        }
        assertThat(sweep(batch, "solve", "-", "--time-limit", "0").expect(3).err())
                .contains("kept 2 rows", "of them open", "--improve");
        sweep(batch, "solve", "-", "--objective", "depth", "--improve").expectBadInput("other options");
        sweep(batch, "solve", "-", "--improve", "--threads", "64").expect(0);
        assertThat(rows(out()).all("status")).containsExactly("optimal", "optimal");
        assertThat(out().resolve("summary.json")).content().contains("\"optimal\":2");
        assertThat(out().resolve("_tokenswap-work")).doesNotExist();
    }

    @Test
    void anInstanceOnTheCommandLineIsImprovedToo() throws IOException {
        String solve = "solve --graph grid:2x4 --pattern 7,2,5,0,3,6,1,4 ";
        sweep("", (solve + "--time-limit 0").split(" ")).expect(3);
        assertThat(sweep("", (solve + "--improve").split(" ")).expect(0).err()).contains("1 open row taken up");
        assertThat(rows(out()).get("status")).isEqualTo("optimal");
    }

    @Test
    @Timeout(300)
    void aFolderInUseIsRefusedUntilItsSweepIsKilled() throws Exception {
        // It waits for its input.
        Process first = Run.spawn("sweep", "solve", "-", "--out", out().toString(), "--master", "local[1]");
        try {
            File work = out().resolve("_tokenswap-work").toFile();
            while (first.isAlive() && Objects.requireNonNullElse(work.list(), new String[0]).length < 2) {
                Thread.sleep(20);
            }
            sweep("", "solve", "instances/grid.json").expectBadInput("another sweep is running");
        } finally {
            first.destroyForcibly().waitFor();
        }
        sweep("", "solve", "instances/grid.json").expect(0);
    }

    @Test
    void mistakesInTheCallAreUsageErrors() throws IOException {
        Run.of("sweep", "solve", "instances/grid.json").expectBadInput("--out");
        sweep("", "solve", "instances/grid.json", "--resume").expectBadInput("--resume");
        sweep("", "solve", "no-such-file").expectBadInput("no-such-file");
        Run.of("sweep", "solve", "instances/grid.json", "--out", out().toString(), "--master", "nonsense")
                .expectBadInput("nonsense");
        for (String mine : List.of("mine.jsonl", "_tokenswap-work/mine")) {
            Files.createDirectories(out().resolve(mine).getParent());
            Files.writeString(out().resolve(mine), "mine");
            sweep("", "solve", "instances/grid.json").expectBadInput("neither an empty folder");
            Files.delete(out().resolve(mine));
        }
    }
}
