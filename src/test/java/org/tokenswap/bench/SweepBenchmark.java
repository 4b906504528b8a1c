package org.tokenswap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.Oracle;
import org.tokenswap.generate.Census;
import org.tokenswap.generate.Generators;
import org.tokenswap.io.input.GraphFiles;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.Source;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;

/** Sweeps against the local commands, their driver's memory, and every method against the census on all graphs of 8 vertices. */
final class SweepBenchmark {
    private static final List<Integer> COLORS_OF_SAMPLES = List.of(8, 4, 2);

    private SweepBenchmark() {}

    static void run() throws Exception {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Path folder = scratch.path();
            // The launcher's build is not to be timed.
            sweep("4g", folder.resolve("first"), "solve", "instances/grid.json");
            String samples = Benchmarks.write(
                            "eight",
                            connectedGraphs(8, 1).parallelStream()
                                    .flatMap(SweepBenchmark::samples)
                                    .toList(),
                            SweepBenchmark::write)
                    .toString();
            Benchmarks.Timed sweep = sweep("4g", folder.resolve("eight"), "crosscheck", samples);
            Benchmarks.Timed local = Benchmarks.tokenswap("4g", List.of("crosscheck", samples, "--json"));
            System.out.printf(
                    Locale.ROOT,
                    "crosscheck: sweep %.1f s, local %.1f s, exit codes %d and %d%n%s%n",
                    sweep.seconds(),
                    local.seconds(),
                    sweep.exit(),
                    local.exit(),
                    sweep.lines().get(0).raw());
            System.out.println("outcomes by method: " + outcomes(folder.resolve("eight")));
            censusCost(9, 1000, 261_080, folder);
            censusCost(10, 400_000, 11_716_571, folder);
            driverMemory(50_000, folder);
            driverMemory(500_000, folder);
        }
    }

    private static Benchmarks.Timed sweep(String heap, Path out, String... arguments) throws Exception {
        return Benchmarks.tokenswap(
                heap,
                Stream.of(
                                Stream.of("sweep"),
                                Stream.of(arguments),
                                Stream.of("--json", "--master", "local[2]", "--out", out.toString()))
                        .flatMap(part -> part)
                        .toList());
    }

    /** Returns every so many lines of nauty's list. */
    private static List<String> connectedGraphs(int vertices, int step) throws IOException {
        Process geng = new ProcessBuilder("nauty-geng", "-c", "-q", Integer.toString(vertices)).start();
        try (BufferedReader lines = geng.inputReader(UTF_8)) {
            long[] number = {0};
            return lines.lines().filter(line -> number[0]++ % step == step / 2).toList();
        }
    }

    private record Sample(Instance instance, long distance) {}

    private static Stream<Sample> samples(String graph6) {
        Graph graph = new GraphFiles(name -> Source.ofText(name, graph6), Optional.of("graph6"), false)
                .single("graph")
                .value()
                .graph();
        Random random = new Random(graph6.hashCode());
        return COLORS_OF_SAMPLES.stream().map(colors -> {
            int[] target = IntArrays.shuffle(Generators.blocks(graph.vertexCount(), colors), random);
            Instance solved = Instance.of(graph, target, target);
            Census census = new Census(solved, Options.defaults().withThreads(1));
            int rank = random.nextInt(census.size());
            return new Sample(
                    Instance.of(graph, census.placement(rank), solved.target()).withName(graph6 + "/" + colors),
                    census.distance(rank));
        });
    }

    private static void write(JsonGenerator json, Sample sample) throws IOException {
        JsonOutput.instance(json, sample.instance);
        json.writeNumberField("optimum", sample.distance);
    }

    private static Map<String, Long> outcomes(Path folder) {
        Map<String, Long> counts = new TreeMap<>();
        for (File part : folder.toFile().listFiles((unused, name) -> name.endsWith(".jsonl"))) {
            Source.of(part.toPath())
                    .forEachRecord(row -> JsonInput.tree(row)
                            .get("methods")
                            .members()
                            .forEach((method, run) -> counts.merge(
                                    method + " " + run.get("status").text(), 1L, Long::sum)));
        }
        return counts;
    }

    private static void censusCost(int vertices, int step, long all, Path folder) throws Exception {
        List<String> graphs = connectedGraphs(vertices, step);
        String file = Files.write(folder.resolve(vertices + ".g6"), graphs).toString();
        double each = Benchmarks.tokenswap("4g", List.of("census", "--graph", file, "--json", "--threads", "1"))
                        .seconds()
                / graphs.size();
        System.out.printf(
                Locale.ROOT,
                "census of %d vertices: %.3f s each on %d graphs, so %.1f core-hours for all%n",
                vertices,
                each,
                graphs.size(),
                each * all / 3600);
    }

    private static void driverMemory(int items, Path folder) throws Exception {
        Path input = Benchmarks.write(
                "many",
                IntStream.range(0, items)
                        .mapToObj(seed -> Oracle.shuffled("grid:2x3", 6, seed))
                        .toList());
        Path log = folder.resolve("gc-" + items);
        Benchmarks.Timed run =
                sweep("512m -Xlog:gc:file=" + log, folder.resolve("many-" + items), "solve", input.toString());
        int peak = Pattern.compile("->(\\d+)M")
                .matcher(Files.readString(log))
                .results()
                .mapToInt(after -> Integer.parseInt(after.group(1)))
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%,d small instances: sweep %.1f s, exit code %d, at most %d MB after a collection; local %.1f s%n",
                items,
                run.seconds(),
                run.exit(),
                peak,
                Benchmarks.tokenswap("512m", List.of("solve", input.toString(), "--json"))
                        .seconds());
    }
}
