package org.tokenswap.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.tokenswap.Oracle;
import org.tokenswap.bound.Transport;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;

/** The special classes at full size and at a tenth of it. */
final class ScaleBenchmark {
    private ScaleBenchmark() {}

    static void run() throws Exception {
        System.out.println(
                "| Instance | Vertices | Length | Seconds | At a tenth | Growth |\n|---|---|---|---|---|---|");
        row("Random tree, 2 colors", 1_000_000, ScaleBenchmark::tree);
        row("Path, distinct colors", 1_000_000, n -> Oracle.renumbered(Oracle.shuffled("path:" + n, n, 1), 2));
        row("Clique, 9 colors", 1_000_000, n -> Oracle.shuffled("complete:" + n, 9, 1));
        row("Square grid, 2 colors", 90_000, ScaleBenchmark::grid);
        row("Cycle, distinct colors", 1000, n -> Oracle.shuffled("cycle:" + n, n, 1));
        row("Cycle, 4 colors", 200, n -> Oracle.shuffled("cycle:" + n, 4, 1));
        jgrapht(grid(90_000));
    }

    private static Instance grid(int n) {
        long side = Math.round(Math.sqrt(n));
        return Oracle.shuffled("grid:" + side + "x" + side, 2, 1);
    }

    private static Instance tree(int n) {
        Random random = new Random(1);
        Graph tree = Graph.of(
                n,
                IntStream.range(2, 2 * n)
                        .map(i -> i % 2 == 0 ? i / 2 : random.nextInt(i / 2))
                        .toArray());
        Instance colors = Oracle.shuffled("complete:" + n, 2, 1);
        return Oracle.renumbered(Instance.of(tree, colors.initial(), colors.target()), 2);
    }

    private static void row(String label, int n, IntFunction<Instance> family) throws Exception {
        Benchmarks.Timed full = median(family.apply(n));
        Benchmarks.Timed tenth = median(family.apply(n / 10));
        JsonValue answer = full.lines().get(0);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,d, %s | %.2f | %.2f | %.1fx |%n",
                label,
                n,
                answer.get("length").integer(),
                answer.get("status").text(),
                full.seconds(),
                tenth.seconds(),
                full.seconds() / tenth.seconds());
    }

    private static Benchmarks.Timed median(Instance instance) throws Exception {
        String file = Benchmarks.write("scale", List.of(instance)).toString();
        List<Benchmarks.Timed> runs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            runs.add(Benchmarks.tokenswap("2g", List.of("solve", file, "--length-only", "--json")));
        }
        runs.sort(Comparator.comparingDouble(Benchmarks.Timed::seconds));
        return runs.get(1);
    }

    private static void jgrapht(Instance instance) {
        var network = new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, instance.vertexCount()).forEach(network::addVertex);
        SwapSequence.of(instance.graph().edgeEnds()).forEach((u, v) -> {
            network.addEdge(u, v);
            network.addEdge(v, u);
        });
        int[] surplus = Transport.surplus(instance, 0);
        var problem = new MinimumCostFlowProblem.MinimumCostFlowProblemImpl<>(
                network, v -> surplus[v], edge -> surplus.length);
        for (int scaling : new int[] {CapacityScalingMinimumCostFlow.DEFAULT_SCALING_FACTOR, 1}) {
            long start = System.nanoTime();
            double cost = new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>(scaling)
                    .getMinimumCostFlow(problem)
                    .getCost();
            System.out.printf(
                    Locale.ROOT,
                    "JGraphT on the grid, scaling factor %d, solving alone: length %.0f in %.2f s%n",
                    scaling,
                    cost,
                    (System.nanoTime() - start) / 1e9);
        }
    }
}
