package org.tokenswap.testkit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/**
 * jqwik arbitraries of graphs and instances. They shrink towards fewer vertices, edges, colors and misplaced tokens,
 * and never out of their class. jqwik is an optional dependency: add it to use this class.
 */
public final class TokenSwapArbitraries {
    /** What shrinking may drop or lower for one vertex without making any other's choices invalid. */
    private record Choices(int parent, List<Integer> neighbors) {}

    private TokenSwapArbitraries() {}

    /** Any graph of 1 to {@code maxVertices} vertices, disconnected ones included. */
    public static Arbitrary<Graph> graphs(int maxVertices) {
        return Arbitraries.oneOf(build(maxVertices, false, 2), connectedGraphs(maxVertices));
    }

    public static Arbitrary<Graph> connectedGraphs(int maxVertices) {
        return Arbitraries.oneOf(trees(maxVertices), build(maxVertices, true, 1), build(maxVertices, true, 3));
    }

    public static Arbitrary<Graph> trees(int maxVertices) {
        return build(maxVertices, true, 0);
    }

    /** Feasible instances with distinct colors, with a few colors, or with blanks. */
    public static Arbitrary<Instance> instances(Arbitrary<Graph> graphs) {
        Arbitrary<Instance> colored = Arbitraries.integers().between(2, 4).flatMap(colors -> instances(graphs, colors));
        Arbitrary<Instance> partial = shuffled(graphs, (v, pick) -> pick % 3 == 0 ? Instance.BLANK : v);
        return Arbitraries.oneOf(colored, partial, permutations(graphs));
    }

    /** Feasible instances with at most this many colors. */
    public static Arbitrary<Instance> instances(Arbitrary<Graph> graphs, int maxColors) {
        return shuffled(graphs, (v, pick) -> pick % maxColors);
    }

    /** Feasible instances in which each token has a color of its own. */
    public static Arbitrary<Instance> permutations(Arbitrary<Graph> graphs) {
        return shuffled(graphs, (v, pick) -> v);
    }

    /** As {@link #instances(Arbitrary)}, but a part of them is infeasible. */
    public static Arbitrary<Instance> anyInstances(Arbitrary<Graph> graphs) {
        Arbitrary<Instance> disturbed = Combinators.combine(instances(graphs), picks())
                .as((instance, pick) -> {
                    int[] initial = instance.initial();
                    int v = pick % initial.length;
                    if (pick % 3 == 0) {
                        initial[v] = initial[0];
                    } else {
                        IntArrays.swap(initial, 0, v);
                    }
                    return Instance.of(instance.graph(), initial, instance.target());
                });
        return Arbitraries.oneOf(instances(graphs), instances(graphs), disturbed);
    }

    /** The same instances with a cost from 1 to {@code maxCost} on each edge. */
    public static Arbitrary<Instance> withCosts(Arbitrary<Instance> instances, int maxCost) {
        return instances.flatMap(instance -> Arbitraries.longs()
                .between(1, maxCost)
                .array(long[].class)
                .ofSize(Math.toIntExact(instance.graph().edgeCount()))
                .map(costs -> Prices.with(instance, costs)));
    }

    private static Arbitrary<Integer> picks() {
        return Arbitraries.integers()
                .between(0, 999)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
    }

    private static Arbitrary<Graph> build(int maxVertices, boolean connected, int extraEdges) {
        return Combinators.combine(picks(), picks().list().ofMaxSize(extraEdges))
                .as(Choices::new)
                .list()
                .ofMaxSize(maxVertices - 1)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(vertices -> {
                    IntArrayList ends = new IntArrayList();
                    for (int v = 1; v <= vertices.size(); v++) {
                        Choices choices = vertices.get(v - 1);
                        if (connected) {
                            ends.addAll(IntArrayList.of(v, choices.parent % v));
                        }
                        for (int neighbor : choices.neighbors) {
                            ends.addAll(IntArrayList.of(v, neighbor % v));
                        }
                    }
                    return Graph.of(vertices.size() + 1, ends.toIntArray());
                });
    }

    /** Shuffles within each component by Fisher and Yates, with picks of 0 leaving a token in place. */
    private static Arbitrary<Instance> shuffled(Arbitrary<Graph> graphs, IntBinaryOperator coloring) {
        return graphs.flatMap(
                graph -> picks().list().ofSize(2 * graph.vertexCount()).map(picks -> shuffled(graph, picks, coloring)));
    }

    private static Instance shuffled(Graph graph, List<Integer> picks, IntBinaryOperator coloring) {
        int[] target = IntStream.range(0, graph.vertexCount())
                .map(v -> coloring.applyAsInt(v, picks.get(2 * v)))
                .toArray();
        int[] initial = target.clone();
        for (int[] component : Component.vertexSets(graph)) {
            for (int i = 1; i < component.length; i++) {
                IntArrays.swap(initial, component[i], component[i - picks.get(2 * component[i] + 1) % (i + 1)]);
            }
        }
        return Instance.of(graph, initial, target);
    }
}
