package org.tokenswap.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.Oracle;
import org.tokenswap.generate.Generators;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.Instance;

/** Start-up, census, audit and certificates, each as a whole process. */
final class ToolBenchmark {
    private static final int AUDITED = 20_000;

    private ToolBenchmark() {}

    static void run() throws Exception {
        System.out.println("| Task | Seconds |\n|---|---|");
        row("`solve instances/grid.json`", "4g", "solve", "instances/grid.json");
        for (String graph : List.of("path:10", "complete:10", "path:11", "complete:11")) {
            row("`census --graph " + graph + "`, 1 GB", "1g", "census", "--graph", graph, "--time-limit", "120");
        }
        Random random = new Random(1);
        int[] target = Generators.blocks(7, 7);
        List<Instance> instances = Stream.generate(() -> Generators.connectedGraph(7, 6 + random.nextInt(6), random))
                .map(graph -> Instance.of(graph, Generators.shuffle(graph, target, random), target))
                .limit(AUDITED)
                .toList();
        row(
                "`audit` of %,d seven-vertex instances against a small Python solver".formatted(AUDITED),
                "4g",
                "audit",
                Benchmarks.write("audit", instances).toString(),
                "--solver",
                "python3 docs/adapters/tree_solver.py",
                "--out",
                Benchmarks.FOLDER.resolve("counterexamples").toString());
        row(
                "`audit --graph heavy-hex:7` against the same",
                "4g",
                "audit",
                "--graph",
                "heavy-hex:7",
                "--solver",
                "python3 docs/adapters/tree_solver.py",
                "--out",
                Benchmarks.FOLDER.resolve("counterexamples").toString());
        new ProcessBuilder("python3", "benchmarks/client.py")
                .inheritIO()
                .start()
                .waitFor();
        String grids = Benchmarks.write(
                        "certify",
                        IntStream.rangeClosed(1, 5)
                                .mapToObj(seed -> Oracle.shuffled("grid:4x4", 16, seed))
                                .toList())
                .toString();
        for (String method : List.of("auto", "sat")) {
            try (ScratchFolder folder = ScratchFolder.temporary()) {
                row(
                        "`certify --method " + method + "`, five 4x4 grids",
                        "4g",
                        "certify",
                        grids,
                        "--method",
                        method,
                        "--out",
                        folder.path().toString());
                row("`check` of those", "4g", "check", folder.path().toString());
            }
        }
    }

    private static void row(String label, String heap, String... arguments) throws Exception {
        Benchmarks.Timed run = Benchmarks.tokenswap(
                heap, Stream.concat(Stream.of(arguments), Stream.of("--json")).toList());
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f%s |%n",
                label,
                run.seconds(),
                run.exit() == 0 ? "" : ", exit code " + run.exit());
    }
}
