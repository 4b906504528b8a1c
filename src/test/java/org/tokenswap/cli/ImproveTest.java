package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --resume} and {@code --improve} do with open rows. A time limit of 0 leaves rows open on any machine. */
@Timeout(300)
class ImproveTest {
    private static final String BATCH = Run.of("generate", "--graph", "grid:2x4", "--count", "3", "--max-cost", "3")
            .out();

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("rows.jsonl");
    }

    private Run run(String input, String words) {
        return Run.withInput(
                input,
                Stream.concat(Stream.of(words.split(" ")), Stream.of("--output", file().toString()))
                        .toArray(String[]::new));
    }

    private Run rows() throws IOException {
        return new Run(0, Files.readString(file()), "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"length", "depth", "cost", "depth,length", "depth,cost"})
    void openRowsAreReportedAndThenSettled(String objective) throws IOException {
        String solve = "solve - --objective " + objective;
        run(BATCH, solve + " --time-limit 0").expect(3);
        String before = rows().out();
        assertThat(run(BATCH, solve + " --resume").expect(3).err())
                .contains("kept 3 rows", "under a shorter time limit (0 s)", "--improve");
        assertThat(run(BATCH, solve + " --time-limit 0 --improve").expect(3).err())
                .contains("0 open rows taken up");
        assertThat(file()).hasContent(before);

        assertThat(run(BATCH, solve + " --improve").expect(0).err())
                .contains("settled")
                .doesNotContain("dropped");
        assertThat(rows().all("status")).containsExactly("optimal", "optimal", "optimal");
        assertThat(rows().all("lower_bound"))
                .isEqualTo(Run.withInput(BATCH, (solve + " --json").split(" ")).all("lower_bound"));
        assertThat(folder.toFile().list()).containsExactly("rows.jsonl");
    }

    @Test
    void rowsWithoutDeadCouplersAreNotMixedWithThoseThatKeepThem() {
        run(BATCH, "solve - --time-limit 0").expect(3);
        run(BATCH, "solve - --improve --keep-dead").expectBadInput("left as it is");
    }

    @Test
    void aCrosscheckAndACensusAreSettled() throws IOException {
        run(BATCH, "crosscheck - --methods bfs --time-limit 0").expect(3);
        run(BATCH, "crosscheck - --methods bfs --improve").expect(0);
        assertThat(rows().all("agree")).containsExactly(true, true, true);
        Files.delete(file());
        run("", "census --graph grid:2x4 --time-limit 0").expect(3);
        run("", "census --graph grid:2x4 --improve").expect(0);
        assertThat(rows().get("diameter")).isEqualTo(14L);
    }

    @Test
    void aRowOfCertifyNamesItsBetterCertificate() throws IOException {
        String certify = "certify - --out " + folder.resolve("proofs");
        run(BATCH, certify + " --time-limit 0").expect(3);
        run(BATCH, certify + " --improve").expect(0);
        assertThat(rows().all("path"))
                .hasSize(3)
                .allSatisfy(path -> assertThat(Run.of("check", path.toString(), "--json")
                                .expect(0)
                                .get("status"))
                        .isEqualTo("optimal"));
    }

    @Test
    void aFileOfAnEarlierReleaseResumesAndImproves() throws IOException {
        String batch = Files.readString(Path.of("src/test/resources/stored-0.2.0/batch.jsonl"));
        Files.copy(Path.of("src/test/resources/stored-0.2.0/output.jsonl"), file());
        assertThat(run(batch, "solve - --resume").expect(3).err()).contains("kept 2 rows", "not recorded");
        String settled = rows().out().lines().toList().get(1);
        run(batch, "solve - --improve").expect(0);
        assertThat(rows().out().lines()).hasSize(2).endsWith(settled);
    }

    @Test
    void aKillLeavesTheFileWholeAndLosesNoFinishedRow() throws Exception {
        run(BATCH, "solve - --time-limit 0").expect(3);
        String before = rows().out();
        Path log = folder.resolve(".rows.jsonl.improved");
        Process process = Run.spawn("solve", "-", "--output", file().toString(), "--improve");
        try {
            // The input stays open, so the run cannot finish.
            process.getOutputStream().write(BATCH.getBytes(UTF_8));
            process.getOutputStream().flush();
            while (process.isAlive()
                    && !(Files.exists(log) && Files.readAllLines(log).size() >= 2)) {
                Thread.sleep(10);
            }
            run(BATCH, "solve - --improve").expectBadInput("another run");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(file()).hasContent(before);
        List<String> revisions = Files.readAllLines(log);
        Files.writeString(log, revisions.get(0) + "\n" + revisions.get(1).substring(0, 5));

        run(BATCH, "solve - --resume").expect(3);
        assertThat(rows().all("status")).containsExactly("optimal", "bounded", "bounded");
        assertThat(run(BATCH, "solve - --improve").expect(0).err()).contains("kept 1 row", "settled 2 of 2");
        assertThat(folder.toFile().list()).containsExactly("rows.jsonl");
    }
}
