package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tokenswap.io.json.JsonValue;

class TraceAndLimitTest {
    private static final String PRICED =
            Run.json("{'edges':[[0,1,0.5],[1,2,1.25],[2,3,2],[3,0,7],[1,3,3]],'initial':[4,3,2,1],'target':[1,2,3,4]}");
    private static final String HARD = Run.of("generate", "--graph", "grid:7x7").out();

    @TempDir
    Path folder;

    @Test
    void aTraceEndsWithTheAnswerInItsUnits() {
        for (String objective : List.of("length", "cost", "depth", "depth,cost")) {
            Run run = Run.withInput(PRICED, "solve", "-", "--trace", "--json", "--objective", objective)
                    .expect(0);
            List<JsonValue> trace = run.objects().get(0).get("trace").items();
            JsonValue last = trace.get(trace.size() - 1);
            assertThat(last.get("lower_bound").raw()).isEqualTo(run.get("lower_bound"));
            assertThat(last.get("value").raw()).isEqualTo(run.get(objective.replace(",cost", "")));
            assertThat(last.get("second_lower_bound").raw()).isEqualTo(run.get("second_lower_bound"));
            assertThat(last.get("second_value").raw()).isEqualTo(objective.contains(",") ? run.get("cost") : null);
            assertThat(trace).allMatch(entry -> entry.has("seconds") && entry.has("step"));
            assertThat(run.err().lines().filter(line -> line.contains(" <= "))).hasSameSizeAs(trace);
            assertThat(run.err()).contains("upper gains");
        }
        assertThat(Run.withInput(PRICED, "solve", "-", "--json").out()).doesNotContain("trace", "limit");
    }

    @Test
    void aLimitIsNamedBesideItsReason() {
        assertThat(Run.withInput(HARD, "solve", "-", "--json", "--time-limit", "0.05")
                        .expect(3)
                        .get("limit"))
                .isEqualTo("time");
        assertThat(Run.withInput(HARD, "solve", "-", "--json", "--method", "bfs", "--memory-limit", "1")
                        .expect(3)
                        .get("limit"))
                .isEqualTo("memory");
        assertThat(Run.withInput(HARD, "certify", "-", "--json", "--time-limit", "0.3", "--out", folder.toString())
                        .expect(3)
                        .get("limit"))
                .isEqualTo("time");
        JsonValue methods = Run.withInput(
                        HARD,
                        "crosscheck",
                        "-",
                        "--json",
                        "--methods",
                        "bfs",
                        "--memory-limit",
                        "1",
                        "--time-limit",
                        "2")
                .objects()
                .get(0)
                .get("methods");
        assertThat(methods.get("bfs").get("limit").text()).isEqualTo("memory");
        assertThat(Run.of("census", "--graph", "path:10", "--json", "--time-limit", "0")
                        .expect(3)
                        .get("limit"))
                .isEqualTo("time");
    }

    @Test
    void aSettledRowNamesNoLimit() throws IOException {
        String instance = Run.of("generate", "--graph", "grid:3x3").out();
        Path rows = folder.resolve("rows");
        Run.withInput(instance, "solve", "-", "--output", rows.toString(), "--time-limit", "0")
                .expect(3);
        assertThat(Files.readString(rows)).contains("\"limit\":\"time\"");
        Run.withInput(instance, "solve", "-", "--output", rows.toString(), "--improve")
                .expect(0);
        assertThat(Files.readString(rows)).doesNotContain("limit");
    }
}
