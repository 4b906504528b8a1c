package org.tokenswap.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.cli.Run;
import org.tokenswap.generate.Generators;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.solver.certify.Certifier;
import org.tokenswap.solver.crosscheck.CrosscheckRun;
import org.tokenswap.solver.crosscheck.Expectation;

/** By how much work overruns its time limit in a warm JVM. The promise is 10% or 20 ms. */
final class LimitBenchmark {
    private static final int RUNS = 3;

    private LimitBenchmark() {}

    static void run() throws IOException {
        Instance device = shuffled("heavy-hex:7");
        Instance pricedDevice = priced(device, 10);
        Instance grid = shuffled("grid:32x32");
        Graph tree = Generators.connectedGraph(100_000, 99_999, new Random(1));
        int[] names = IntStream.range(0, tree.vertexCount()).toArray();
        Instance pricedTree = priced(Instance.of(tree, Generators.shuffle(tree, names, new Random(1)), names), 10);
        Instance pricedSmall = priced(shuffled("heavy-hex:3"), 600);

        System.out.println("| Work | Limit | Slowest of " + RUNS + " | Holds |\n|---|---|---|---|");
        for (Objective objective : Objective.values()) {
            for (double seconds : new double[] {0.05, 0.2}) {
                row(
                        "`" + objective + "` on `heavy-hex:7`",
                        objective,
                        seconds,
                        options -> solve(pricedDevice, options));
            }
        }
        row("Each of a batch of 6 on the same", Objective.LENGTH, 0.3, options -> batch(device, 6, options));
        row("`depth` on `grid:32x32`", Objective.DEPTH, 0.5, options -> solve(grid, options));
        row("`length` on the same", Objective.LENGTH, 0.1, options -> solve(grid, options));
        row("`cost` on a random tree of 100,000 vertices", Objective.COST, 2, options -> solve(pricedTree, options));
        row("`certify` by cost on `heavy-hex:3`", Objective.COST, 2, options -> certify(pricedSmall, options));
        for (Objective objective : List.of(Objective.LENGTH, Objective.DEPTH, Objective.DEPTH_COST)) {
            row(
                    "`certify` by `" + objective + "` on `heavy-hex:7`",
                    objective,
                    0.2,
                    options -> certify(pricedDevice, options));
            row(
                    "`crosscheck` of the same, its slowest method",
                    objective,
                    0.2,
                    options -> crosscheck(pricedDevice, options));
        }
    }

    private static Instance shuffled(String spec) {
        return Oracle.shuffled(spec, Integer.MAX_VALUE, 1);
    }

    private static Instance priced(Instance instance, int most) {
        return instance.withCosts(Generators.costs(instance.graph(), most, new Random(1)));
    }

    private static void row(String work, Objective objective, double limit, ToDoubleFunction<Options> seconds) {
        Options options =
                Options.defaults().withObjective(objective).withTimeLimit(Duration.ofMillis((long) (1000 * limit)));
        double slowest = IntStream.rangeClosed(0, RUNS)
                .mapToDouble(run -> seconds.applyAsDouble(options))
                .skip(1)
                .max()
                .orElseThrow();
        boolean holds = slowest <= limit + Math.max(0.1 * limit, 0.02);
        System.out.printf(Locale.ROOT, "| %s | %s s | %.3f s | %s |%n", work, limit, slowest, holds ? "yes" : "**no**");
    }

    private static double timed(Callable<?> work) {
        long start = System.nanoTime();
        try {
            work.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double solve(Instance instance, Options options) {
        return timed(() -> TokenSwap.solve(instance, options));
    }

    private static double certify(Instance instance, Options options) {
        return timed(
                () -> Certifier.certify(instance, options, Files.createTempDirectory(Benchmarks.FOLDER, "evidence")));
    }

    private static double crosscheck(Instance instance, Options options) {
        return CrosscheckRun.run(instance, options, Set.of(), Expectation.NONE, new CrosscheckRun.Listener() {})
                .runs()
                .stream()
                .mapToDouble(run -> run.time().toNanos() / 1e9)
                .max()
                .orElseThrow();
    }

    private static double batch(Instance instance, int count, Options options) {
        String limit = Double.toString(options.timeLimit().toMillis() / 1e3);
        return timed(() -> Run.of(
                        "solve",
                        Benchmarks.write("limits", Collections.nCopies(count, instance))
                                .toString(),
                        "--json",
                        "--time-limit",
                        limit))
                / count;
    }
}
