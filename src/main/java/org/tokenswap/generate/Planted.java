package org.tokenswap.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tokenswap.graph.DisjointSets;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.PricedDistances;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Objective;
import org.tokenswap.model.SwapSequence;

/**
 * An instance whose optimum is known by construction: random swaps lead away from the target in a way that a lower bound sees in
 * full. Played backwards they are a solution. Every vertex has a token of its own color.
 *
 * @param optimum under the objective of the construction
 */
public record Planted(Instance instance, long optimum, SwapSequence solution) {
    public static final int MAX_VERTICES = 10_000;

    /** The constructions. */
    public enum Kind {
        /** Swaps that take both tokens farther from home, by the edge's price. Half the total distance is the length, or the cost. */
        APART,
        /** Swaps that each join two cycles of the permutation. No swap splits off more than one, so their number is the length. */
        FOREST,
        /** Rounds of random swaps, in each of which one token runs on along a shortest way. Its distance is the depth. */
        SPRINT;

        /** Returns the constructions whose optimum is of what an objective minimizes first. */
        public static List<Kind> of(Objective objective) {
            return Objectives.hasDepth(objective)
                    ? List.of(SPRINT)
                    : Objectives.hasCost(objective) ? List.of(APART) : List.of(APART, FOREST);
        }

        /** Returns what the optimum is of. */
        public Objective objective(boolean withCosts) {
            return this == SPRINT ? Objective.DEPTH : this == APART && withCosts ? Objective.COST : Objective.LENGTH;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Takes the graph, names and costs of {@code board}, and makes up to {@code size} swaps or, in a sprint, rounds. */
    public static Planted of(Kind kind, Instance board, long size, Random random) {
        int n = board.vertexCount();
        if (n > MAX_VERTICES || size < 0) {
            throw new InvalidInputException(
                    "a planted instance has at most " + MAX_VERTICES + " vertices, and no negative size");
        }
        IntArrayList swaps = switch (kind) {
            case APART -> apart(board, size, random);
            case FOREST -> forest(board.graph(), size, random);
            case SPRINT -> sprint(board.graph(), size, random);
        };
        int[] target = IntStream.rangeClosed(1, n).toArray();
        int[] initial = target.clone();
        SwapSequence.of(swaps.toIntArray()).forEach((u, v) -> IntArrays.swap(initial, u, v));
        Instance instance = Instance.of(board.graph(), board.vertexLabels(), Labels.range(n + 1), initial, target)
                .withCosts(board.costs().orElse(null));
        SwapSequence solution = SwapSequence.of(IntArrays.reverse(swaps.toIntArray()));
        return new Planted(
                instance,
                Objectives.value(
                        instance, solution, kind.objective(board.costs().isPresent())),
                solution);
    }

    /** Makes as many swaps or rounds as it can, by a construction for the objective that the seed picks. */
    public static Planted of(Objective objective, Instance board, long seed) {
        List<Kind> kinds = Kind.of(objective);
        return of(kinds.get(Math.floorMod(seed, kinds.size())), board, Long.MAX_VALUE, Generators.random(seed, 0));
    }

    private static int[] shuffledEdges(int[] ends, Random random) {
        return IntArrays.shuffle(IntStream.range(0, ends.length / 2).toArray(), random);
    }

    private static IntArrayList apart(Instance board, long size, Random random) {
        int[] ends = board.graph().edgeEnds();
        long[] prices = Prices.byEdge(board);
        // Only the differences between neighbors count, and those survive the overflow.
        int[][] fromHome = IntStream.range(0, board.vertexCount())
                .mapToObj(v -> LongStream.of(PricedDistances.from(board, v))
                        .mapToInt(distance -> (int) distance)
                        .toArray())
                .toArray(int[][]::new);
        IntArrayList swaps = new IntArrayList();
        for (int before = -1; before < swaps.size(); ) {
            before = swaps.size();
            for (int edge : shuffledEdges(ends, random)) {
                int u = ends[2 * edge];
                int v = ends[2 * edge + 1];
                if (swaps.size() / 2 < size
                        && fromHome[u][v] - fromHome[u][u] == prices[edge]
                        && fromHome[v][u] - fromHome[v][v] == prices[edge]) {
                    ObjectArrays.swap(fromHome, u, v);
                    swaps.addElements(swaps.size(), ends, 2 * edge, 2);
                }
            }
        }
        return swaps;
    }

    private static IntArrayList forest(Graph graph, long size, Random random) {
        int[] ends = graph.edgeEnds();
        DisjointSets joined = new DisjointSets(graph.vertexCount());
        IntArrayList swaps = new IntArrayList();
        for (int edge : shuffledEdges(ends, random)) {
            if (swaps.size() / 2 < size && joined.join(ends[2 * edge], ends[2 * edge + 1])) {
                swaps.addElements(swaps.size(), ends, 2 * edge, 2);
            }
        }
        return swaps;
    }

    private static IntArrayList sprint(Graph graph, long size, Random random) {
        IntArrayList swaps = new IntArrayList();
        int[] ends = graph.edgeEnds();
        if (ends.length == 0) {
            return swaps;
        }
        // The vertex farthest from any other is an end of a long shortest way.
        int end = Regions.longWayTo(graph, ends[random.nextInt(ends.length)], random)[0];
        int[] way = Regions.longWayTo(graph, end, random);
        for (int round = 0; round < size && round + 1 < way.length; round++) {
            int from = way[round];
            int runner = way[round + 1];
            swaps.addAll(IntArrayList.of(from, runner));
            BitSet busy = new BitSet();
            busy.set(from);
            busy.set(runner);
            for (int edge : shuffledEdges(ends, random)) {
                if (!busy.get(ends[2 * edge]) && !busy.get(ends[2 * edge + 1])) {
                    busy.set(ends[2 * edge]);
                    busy.set(ends[2 * edge + 1]);
                    swaps.addElements(swaps.size(), ends, 2 * edge, 2);
                }
            }
        }
        return swaps;
    }
}
