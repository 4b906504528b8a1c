package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tokenswap.cli.Run.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateAndCensusTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--graph grid:2x3",
                "--graph cycle:7 --colors 3",
                "--graph random-tree:7 --tokens 3",
                "--graph random:6:9 --scramble 3",
                "--matching 4 --planted"
            })
    void generatedInstancesAreSeededAndCrosscheck(String options) {
        String[] arguments = ("generate --count 5 --seed 3 " + options).split(" ", -1);
        String out = Run.of(arguments).expect(0).out();
        assertThat(Run.of(arguments).out())
                .isEqualTo(out)
                .isNotEqualTo(
                        Run.of(("generate --count 5 " + options).split(" ", -1)).out());
        Run checked = Run.withInput(out, "crosscheck", "-", "--json").expect(0);
        assertThat(checked.all("optimum")).hasSize(5).allMatch(Long.class::isInstance);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generate",
                "generate --graph path:3 --colors 4",
                "generate --graph random:4:9",
                "generate --matching 2 --triples 9",
                "census --graph path:3 --counts 1,1"
            })
    void impossibleRequestsAreRefused(String arguments) {
        Run.of(arguments.split(" ", -1)).expectBadInput("tokenswap: ");
    }

    @Test
    void distributionsAreTheKnownOnes() {
        assertThat(Run.of("census", "--graph", "path:4", "--json").get("distribution"))
                .as("Mahonian numbers")
                .isEqualTo(List.of(1L, 3L, 5L, 6L, 5L, 3L, 1L));
        assertThat(Run.of("census", "--graph", "path:4", "--counts", "2,2", "--json")
                        .get("distribution"))
                .as("a Gaussian binomial")
                .isEqualTo(List.of(1L, 1L, 2L, 1L, 1L));
        assertThat(Run.of("census", "--graph", "complete:9", "--json").get("distribution"))
                .as("Stirling numbers")
                .isEqualTo(List.of(1L, 36L, 546L, 4536L, 22449L, 67284L, 118124L, 109584L, 40320L));
        assertThat(Run.of("census", "--graph", "path:30").expect(3).err()).contains("placements");
        assertThat(Run.of("census", "--graph", "complete:9000000").expect(3).err())
                .contains("at most 256 vertices");
    }

    @Test
    void aStreamOfGraph6GivesALineEachAndAHardestInstance() {
        Run run = Run.withInput("CF\nbroken\nC~\n:Cdv\n", "census", "--graph", "-", "--json")
                .expect(2);
        assertThat(run.all("diameter")).containsExactly(4L, 3L, 6L);
        String hardest = run.out()
                .lines()
                .map(line -> line.substring(line.indexOf("\"hardest\":") + 10, line.length() - 1))
                .collect(Collectors.joining("\n"));
        assertThat(Run.withInput(hardest, "solve", "-", "--json").all("length")).isEqualTo(run.all("diameter"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "crosscheck", "certify"})
    void aBatchResumesFromAnyByteWithoutLossOrRepeats(String command, @TempDir Path folder) throws IOException {
        String batch = Run.of("generate", "--graph", "path:4", "--count", "2").out() + "{}\n"
                + Run.of("generate", "--graph", "star:4").out();
        Path results = folder.resolve("results.jsonl");
        List<String> arguments = new ArrayList<>(List.of(command, "-", "--output", results.toString(), "--resume"));
        arguments.addAll(
                command.equals("certify")
                        ? List.of("--out", folder.resolve("certificates").toString())
                        : List.of());
        Run.withInput(batch, arguments.toArray(String[]::new)).expect(2);
        String whole = Files.readString(results);
        int lastLine = whole.lastIndexOf("{\"item\"");
        for (int cut : new int[] {
            whole.length(), whole.length() - 1, lastLine + 5, lastLine, command.equals("certify") ? lastLine : 40
        }) {
            Files.writeString(results, whole.substring(0, cut));
            Run.withInput(batch, arguments.toArray(String[]::new)).expect(2);
            assertThat(new Run(0, Files.readString(results), "").all("name"))
                    .containsExactly("path:4-1", "path:4-2", "stdin:3", "star:4-1");
        }
        if (command.equals("certify")) {
            assertThat(folder.resolve("certificates").toFile().list()).hasSize(3);
        }
    }

    @Test
    void resultsNeverReplaceAnotherFile(@TempDir Path folder) throws IOException {
        String instance = json("{'graph':'path:2','mapping':{}}");
        String file = Files.writeString(folder.resolve("mine.json"), instance).toString();
        Run.of("solve", file, "--output", file).expectBadInput("exists");
        Run.of("solve", file, "--output", file, "--resume").expectBadInput("left as it is");
        assertThat(Path.of(file)).hasContent(instance);
    }

    @ParameterizedTest
    @CsvSource({
        "apart,length,--seed=2",
        "forest,length,--scramble=3",
        "sprint,depth,--seed=2",
        "apart,cost,--max-cost=4"
    })
    void knownOptimaSurviveACrosscheck(String kind, String objective, String option) {
        Run generated = Run.of("generate", "--graph", "grid:2x3", "--known", kind, "--count", "4", option)
                .expect(0);
        assertThat(Run.withInput(generated.out(), "solve", "-", "--json", "--objective", objective, "--method", "bfs")
                        .expect(0)
                        .all("lower_bound"))
                .isEqualTo(generated.all(objective.equals("length") ? "optimum" : objective));
    }

    @ParameterizedTest
    @ValueSource(strings = {"!!bad", "C", ">A geng -cd1D3 n=4 e=3-6"})
    void aDamagedFirstLineOfGraph6SpoilsNoOther(String first) {
        Run run = Run.withInput(first + "\nCF\nCU\n", "census", "--graph", "-", "--json")
                .expect(2);
        assertThat(run.all("name")).containsExactly("CF", "CU");
        assertThat(run.err()).contains("stdin:1");
    }
}
