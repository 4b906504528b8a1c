package org.tokenswap.audit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tokenswap.generate.Regions;
import org.tokenswap.graph.Prices;
import org.tokenswap.io.output.Figures;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;

/** Makes an instance smaller, step by step, for as long as it still shows a failure. */
final class Shrinker {
    private static final int SMALLEST_REGION = 6;
    private static final int REGIONS_PER_SIZE = 8;

    private Shrinker() {}

    /** Returns an instance on which no single step keeps the failure, or the smallest so far at the deadline. */
    static Instance shrink(Instance failing, Predicate<Instance> stillFails, Deadline deadline) {
        Restrictions within = Restrictions.metBy(failing);
        Set<String> tried = new HashSet<>();
        Instance smallest = failing;
        for (Iterator<Supplier<Instance>> steps = steps(smallest).iterator();
                steps.hasNext() && !deadline.expired(); ) {
            Instance candidate = Protocol.numbered(steps.next().get()).withName("counterexample");
            if (Arrays.compare(size(candidate), size(smallest)) < 0
                    && within.allow(candidate)
                    && tried.add(Baseline.id(candidate))
                    && stillFails.test(candidate)) {
                smallest = candidate;
                steps = steps(smallest).iterator();
            }
        }
        return smallest;
    }

    /** Orders instances: by vertices, edges, wrong vertices, then colors. */
    static long[] size(Instance instance) {
        long wrong = IntStream.range(0, instance.vertexCount())
                .filter(v -> instance.initial(v) != instance.target(v))
                .count();
        return new long[] {instance.vertexCount(), instance.graph().edgeCount(), wrong, instance.colorCount()};
    }

    /** The boldest steps come first. */
    private static List<Supplier<Instance>> steps(Instance instance) {
        int n = instance.vertexCount();
        int[] ends = instance.graph().edgeEnds();
        List<Supplier<Instance>> steps = new ArrayList<>();
        for (int size = SMALLEST_REGION; 2 * size <= n; size *= 2) {
            for (int i = 0; i < REGIONS_PER_SIZE; i++) {
                int center = (int) ((long) i * n / REGIONS_PER_SIZE);
                int kept = size;
                steps.add(() -> {
                    Set<Integer> region =
                            new HashSet<>(IntArrayList.of(Regions.around(instance.graph(), center, kept)));
                    return without(instance, ends, v -> !region.contains(v));
                });
            }
        }
        for (int length = n - 1; length >= 1; length = length / 2) {
            for (int from = 0; from < n; from += length) {
                int start = from;
                int end = Math.min(n, from + length);
                steps.add(() -> without(instance, ends, v -> v >= start && v < end));
            }
        }
        IntStream.range(0, ends.length)
                .forEach(end -> steps.add(() -> contracted(instance, ends, ends[end], ends[end ^ 1])));
        IntStream.range(0, ends.length / 2)
                .forEach(edge -> steps.add(() -> {
                    int[] looped = ends.clone();
                    looped[2 * edge] = ends[2 * edge + 1];
                    return without(instance, looped, v -> false);
                }));
        IntStream.range(0, n)
                .forEach(v -> steps.add(() -> {
                    int[] initial = Protocol.codes(instance, instance.initial(), Instance.BLANK);
                    int[] target = Protocol.codes(instance, instance.target(), Instance.BLANK);
                    fetch(initial, target, v);
                    return Instance.of(instance.graph(), initial, target)
                            .withCosts(instance.costs().orElse(null));
                }));
        IntStream.range(1, instance.colorCount())
                .forEach(color -> steps.add(() -> {
                    IntUnaryOperator merge = c -> c == color ? c - 1 : c;
                    return Instance.of(
                                    instance.graph(),
                                    Protocol.codes(
                                            instance,
                                            Arrays.stream(instance.initial())
                                                    .map(merge)
                                                    .toArray(),
                                            Instance.BLANK),
                                    Protocol.codes(
                                            instance,
                                            Arrays.stream(instance.target())
                                                    .map(merge)
                                                    .toArray(),
                                            Instance.BLANK))
                            .withCosts(instance.costs().orElse(null));
                }));
        return steps;
    }

    /** Gives a vertex a token of its color from a wrong vertex, in exchange for its own. */
    private static void fetch(int[] initial, int[] target, int vertex) {
        for (int v = 0; v < initial.length && initial[vertex] != target[vertex]; v++) {
            if (initial[v] == target[vertex] && initial[v] != target[v]) {
                IntArrays.swap(initial, v, vertex);
            }
        }
    }

    private static Instance contracted(Instance instance, int[] ends, int gone, int heir) {
        return without(
                instance, Arrays.stream(ends).map(v -> v == gone ? heir : v).toArray(), v -> v == gone);
    }

    /**
     * Removes vertices, each with a token of its own target color, so that the color counts stay balanced.
     *
     * @param ends the instance's edges in their order, some perhaps rerouted; a loop is dropped
     */
    private static Instance without(Instance instance, int[] ends, IntPredicate removed) {
        int[] initial = Protocol.codes(instance, instance.initial(), Instance.BLANK);
        int[] target = Protocol.codes(instance, instance.target(), Instance.BLANK);
        IntStream.range(0, initial.length).filter(removed).forEach(v -> fetch(initial, target, v));
        int[] kept = IntStream.range(0, initial.length).filter(removed.negate()).toArray();
        int[] keptAt = IntStream.range(0, ends.length)
                .filter(i -> ends[i] != ends[i ^ 1] && !removed.test(ends[i]) && !removed.test(ends[i ^ 1]))
                .toArray();
        int[] keptEnds = Arrays.stream(keptAt)
                .map(i -> Arrays.binarySearch(kept, ends[i]))
                .toArray();
        Instance smaller = Instance.of(
                Graph.of(kept.length, keptEnds),
                Arrays.stream(kept).map(v -> initial[v]).toArray(),
                Arrays.stream(kept).map(v -> target[v]).toArray());
        if (instance.costs().isEmpty()) {
            return smaller;
        }
        long[] prices = Prices.byEdge(instance);
        Figures figures = new Figures(instance, Objective.COST);
        double[] costs = Arrays.stream(keptAt)
                .filter(i -> i % 2 == 0)
                .mapToDouble(i -> figures.price(prices[i / 2]).doubleValue())
                .toArray();
        return smaller.withCosts(Costs.of(smaller.graph(), smaller.vertexLabels(), keptEnds, costs));
    }
}
