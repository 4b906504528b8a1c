package org.tokenswap.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tokenswap.Oracle;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;

/** Holds {@link Reduction} to the construction that the Coq theorem {@code reduction_correct} is about. */
class ProvenReductionTest {
    private static final List<String> SOURCES = List.of(
            "src/main/coq/Spec.v",
            "src/main/coq/Matching.v",
            "src/test/coq/ExtractReduction.v",
            "src/test/ocaml/print_reduction.ml");

    @Test
    void javaBuildsTheInstanceThatTheTheoremIsAbout(@TempDir Path folder) throws IOException, InterruptedException {
        Oracle.assumeInstalled("coqc");
        Oracle.assumeInstalled("ocamlfind");
        List<Reduction> reductions = new ArrayList<>();
        List<String> inputs = new ArrayList<>();
        Random random = new Random(1);
        for (int size : new int[] {0, 1, 2, 3, 4, 5, 8, 30}) {
            for (int draw = 0; draw < 25; draw++) {
                TripleSystem system = system(size, random);
                for (int colors : new int[] {3, 4, 5 + random.nextInt(5)}) {
                    Reduction reduction = Reduction.of(system, colors);
                    reductions.add(reduction);
                    inputs.add(input(reduction, colors));
                }
            }
        }

        List<String> proven = extractAndRun(folder, inputs);

        assertThat(proven).hasSameSizeAs(inputs);
        for (int i = 0; i < inputs.size(); i++) {
            assertThat(describe(reductions.get(i).instance()))
                    .as("size, colors, anchor and triples: %s", inputs.get(i))
                    .isEqualTo(proven.get(i));
        }
    }

    /** From no triples to four for each element, so some systems leave elements out and some repeat them. */
    private static TripleSystem system(int m, Random random) {
        List<int[]> triples = IntStream.generate(() -> random.nextInt(m * m * m))
                .limit(random.nextInt(4 * m + 1))
                .distinct()
                .mapToObj(code -> new int[] {code % m, code / m % m, code / m / m})
                .toList();
        return new TripleSystem(Collections.nCopies(3, Labels.range(m)), triples);
    }

    private static String input(Reduction reduction, int colors) {
        TripleSystem system = reduction.system();
        return IntStream.concat(
                        IntStream.of(system.size(), colors, anchor(reduction)),
                        system.triples().stream().flatMapToInt(Arrays::stream))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    }

    /** The vertex that Java hangs the path from, or -1. The theorem holds for any choice. */
    private static int anchor(Reduction reduction) {
        Graph graph = reduction.instance().graph();
        int pathStart =
                reduction.system().triples().size() + 3 * reduction.system().size();
        return IntStream.range(0, pathStart)
                .filter(v -> pathStart < graph.vertexCount() && graph.hasEdge(v, pathStart))
                .findFirst()
                .orElse(-1);
    }

    private static String describe(Instance instance) {
        return "vertices %s edges %s initial %s target %s"
                .formatted(
                        IntStream.range(0, instance.vertexCount()).boxed().toList(),
                        Arrays.toString(instance.graph().edgeEnds()),
                        labels(instance, instance.initial()),
                        labels(instance, instance.target()));
    }

    /** An instance renumbers its colors; their labels are the paper's numbers. */
    private static List<String> labels(Instance instance, int[] colors) {
        return Arrays.stream(colors).mapToObj(instance.colorLabels()::text).toList();
    }

    private static List<String> extractAndRun(Path folder, List<String> inputs)
            throws IOException, InterruptedException {
        for (String source : SOURCES) {
            Path copy =
                    Files.copy(Path.of(source), folder.resolve(Path.of(source).getFileName()));
            if (source.endsWith(".v")) {
                run(
                        folder,
                        List.of(),
                        "coqc",
                        "-Q",
                        ".",
                        "TokenSwap",
                        copy.getFileName().toString());
            }
        }
        run(
                folder,
                List.of(),
                "ocamlfind ocamlopt -o print construction.mli construction.ml print_reduction.ml".split(" ", -1));
        return run(folder, inputs, folder.resolve("print").toString());
    }

    private static List<String> run(Path folder, List<String> input, String... command)
            throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(Files.write(folder.resolve("input.txt"), input).toFile())
                .redirectOutput(output.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(process.waitFor(60, TimeUnit.SECONDS))
                    .as("%s ends in time", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as("%s printed: %s", command[0], Files.readString(output))
                .isZero();
        return Files.readAllLines(output);
    }
}
