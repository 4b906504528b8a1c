package org.tokenswap.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tokenswap.Oracle;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.Instance;

/** The proven checker beside {@code check}, each as a whole process on the same certificates. */
final class RecheckBenchmark {
    private RecheckBenchmark() {}

    static void run() throws Exception {
        Benchmarks.time(List.of("proofs/recheck", "proofs/potential"), "4g");
        System.out.println(
                "| Certificates | Verified | `check`, seconds | `recheck`, seconds | Ratio |\n|---|---|---|---|---|");
        row("grid:3x3", 9, 300, "length");
        row("grid:4x4", 16, 20, "length");
        row("heavy-hex:3", 19, 10, "length");
        row("grid:5x5", 25, 4, "length");
        row("grid:3x4", 12, 50, "cost");
        row("grid:4x4", 16, 50, "depth");
        row("grid:5x6", 30, 10, "depth");
    }

    private static void row(String graph, int colors, int count, String objective) throws Exception {
        List<Instance> instances = IntStream.range(0, count)
                .mapToObj(seed -> Oracle.pricedAlike(Oracle.shuffled(graph, colors, seed), seed))
                .toList();
        Path file = Benchmarks.write("recheck", instances);
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            String folder = scratch.path().toString();
            Benchmarks.tokenswap(
                    "4g",
                    List.of(
                            "certify",
                            file.toString(),
                            "--objective",
                            objective,
                            "--time-limit",
                            "20",
                            "--out",
                            folder,
                            "--json"));
            double check = Benchmarks.tokenswap("4g", List.of("check", folder, "--json"))
                    .seconds();
            Benchmarks.Timed recheck = Benchmarks.time(List.of("proofs/recheck", folder), "4g");
            System.out.printf(
                    Locale.ROOT,
                    "| %d of `%s`, by %s | %d | %.1f | %.1f | %.1f |%n",
                    count,
                    graph,
                    objective,
                    recheck.lines().stream()
                            .filter(line ->
                                    Boolean.TRUE.equals(line.at("verified").raw()))
                            .count(),
                    check,
                    recheck.seconds(),
                    recheck.seconds() / check);
        }
    }
}
