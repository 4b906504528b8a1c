package org.tokenswap.solver.ilp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.tokenswap.graph.PairGraph;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.LimitException;
import org.tokenswap.proof.PackingChecker;
import org.tokenswap.proof.PackingTree;

/**
 * The linear relaxation of the packing problem, by column generation: the cycle to add is a lightest one under the dual
 * weights.
 *
 * @param cycles the columns that were generated, as arcs
 * @param evidence the dual, rounded to integers
 * @param bound the most cycles that the evidence allows, by the certificate checker
 */
record Relaxation(List<int[]> cycles, double[] dual, PackingTree evidence, long bound) {
    private static final int MAX_COLORS = 400;
    private static final int MAX_ARCS = 2000;
    private static final double TOLERANCE = 1e-9;
    private static final long[] SCALES = {1, 2, 6, 60, 1L << 36};

    static Relaxation solve(PairGraph pairs, Deadline deadline) {
        if (pairs.colorCount() > MAX_COLORS || pairs.arcCount() > MAX_ARCS) {
            throw new LimitException("the linear program is past the limit of %d repeated colors and %d pairs of them"
                    .formatted(MAX_COLORS, MAX_ARCS));
        }
        List<int[]> cycles = new ArrayList<>();
        Set<IntArrayList> known = new HashSet<>();
        double[] dual = new double[pairs.arcCount()];
        while (true) {
            int before = cycles.size();
            // A trace of weight on every arc makes the lightest cycles short.
            double[] weights =
                    Arrays.stream(dual).map(weight -> weight + TOLERANCE / 1000).toArray();
            LightestPaths paths = new LightestPaths(pairs, weights);
            for (int arc = 0; arc < dual.length; arc++) {
                if (paths.cycleWeight(arc) < 1 - TOLERANCE) {
                    int[] cycle = paths.cycle(arc);
                    if (known.add(
                            IntArrayList.wrap(Arrays.stream(cycle).sorted().toArray()))) {
                        cycles.add(cycle);
                    }
                }
            }
            if (cycles.size() == before) {
                deadline.check();
                return rounded(pairs, cycles, dual);
            }
            dual = Programs.cover(pairs, cycles, deadline);
        }
    }

    /** Takes the smallest scale that loses nothing, and the lightest cycle as the denominator. */
    private static Relaxation rounded(PairGraph pairs, List<int[]> cycles, double[] dual) {
        PackingTree best = uniform(pairs, 2);
        long bestBound = PackingChecker.maxCycles(pairs, best);
        for (long scale : SCALES) {
            double[] weights = Arrays.stream(dual)
                    .map(weight -> Math.rint(Math.min(weight, 1) * scale))
                    .toArray();
            LightestPaths paths = new LightestPaths(pairs, weights);
            long lightest = (long) IntStream.range(0, weights.length)
                    .mapToDouble(paths::cycleWeight)
                    .min()
                    .orElse(0);
            if (lightest > 0) {
                long denominator = Math.min(lightest, scale);
                PackingTree evidence = weights(pairs, denominator, arc -> Math.min((long) weights[arc], denominator));
                long bound = PackingChecker.maxCycles(pairs, evidence);
                if (bound < bestBound) {
                    best = evidence;
                    bestBound = bound;
                }
            }
        }
        return new Relaxation(cycles, dual, best, bestBound);
    }

    /** Evidence that no cycle has fewer than {@code girth} arcs. */
    static PackingTree uniform(PairGraph pairs, int girth) {
        return weights(pairs, girth, arc -> 1);
    }

    private static PackingTree weights(PairGraph pairs, long denominator, IntToLongFunction weight) {
        return new PackingTree.Weights(
                denominator,
                IntStream.range(0, pairs.arcCount())
                        .filter(arc -> weight.applyAsLong(arc) > 0)
                        .mapToObj(
                                arc -> new PackingTree.Weight(pairs.from(arc), pairs.to(arc), weight.applyAsLong(arc)))
                        .toList());
    }

    /** Floyd and Warshall's algorithm. */
    private static final class LightestPaths {
        private final PairGraph pairs;
        private final double[] weights;
        private final double[][] distance;
        private final int[][] firstArc;

        LightestPaths(PairGraph pairs, double[] weights) {
            this.pairs = pairs;
            this.weights = weights;
            int colors = pairs.colorCount();
            distance = new double[colors][colors];
            firstArc = new int[colors][colors];
            Arrays.stream(distance).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
            for (int arc = 0; arc < weights.length; arc++) {
                distance[pairs.from(arc)][pairs.to(arc)] = weights[arc];
                firstArc[pairs.from(arc)][pairs.to(arc)] = arc;
            }
            for (int via = 0; via < colors; via++) {
                for (int from = 0; from < colors; from++) {
                    for (int to = 0; to < colors; to++) {
                        if (distance[from][via] + distance[via][to] < distance[from][to]) {
                            distance[from][to] = distance[from][via] + distance[via][to];
                            firstArc[from][to] = firstArc[from][via];
                        }
                    }
                }
            }
        }

        double cycleWeight(int arc) {
            return weights[arc] + distance[pairs.to(arc)][pairs.from(arc)];
        }

        int[] cycle(int arc) {
            IntArrayList arcs = IntArrayList.of(arc);
            while (pairs.to(arcs.topInt()) != pairs.from(arc)) {
                arcs.add(firstArc[pairs.to(arcs.topInt())][pairs.from(arc)]);
            }
            return arcs.toIntArray();
        }
    }
}
