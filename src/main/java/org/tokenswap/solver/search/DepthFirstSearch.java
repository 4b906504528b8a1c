package org.tokenswap.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tokenswap.bound.PairTable;

/**
 * One thread's part in an {@link Iteration}. The hot loop allocates nothing.
 *
 * <p>Edges are tried in a fixed order, and every rule keeps the cheapest solution that comes first in that order. Such a
 * solution swaps no equal colors. It has no swap that could move ahead of a higher edge, which the sleep sets rule out.
 * And no earlier path reaches any of its placements as cheaply, which the transpositions rule out.
 */
final class DepthFirstSearch {
    private static final int NODES_PER_REPORT = 1024;

    private final Iteration iteration;
    private final SearchSpace space;
    private final boolean measuresCuts;
    private final long firstLimit;
    private final int[] target;
    private final int[] colors;
    private final MoveBound moves;
    private final @Nullable PairTable pairs;
    private final int[][] fields;
    /** By depth, the edges that may be swapped next. */
    private final long[][] awake;

    private final int[] path;
    private final BitFields packing;
    private final long[] packed;
    private final Transpositions seen;

    /** Twice the least price that a branch was cut off at. */
    private long leastCut = Long.MAX_VALUE - 1;

    private int nodes;
    private long subtreesMet;
    private long claimedSubtree = -1;

    DepthFirstSearch(Iteration iteration, SearchSpace space, Heuristics heuristics, long tableBytes) {
        this.iteration = iteration;
        this.space = space;
        firstLimit = iteration.firstLimit();
        measuresCuts = space.measuresCuts(heuristics);
        // One more level, so that the price and not the depth cuts each branch that could be a cheapest solution.
        int length = space.maxSwaps(firstLimit) + (measuresCuts ? 1 : 0);
        target = space.instance.target();
        colors = space.instance.initial();
        moves = new MoveBound(space, heuristics.partitions());
        PairTable table = heuristics.pairs();
        pairs = table;
        fields = new int[length + 1][0];
        if (table != null) {
            Arrays.setAll(fields, depth -> table.newField());
            table.fill(fields[0], colors);
        }
        awake = new long[length + 1][space.words];
        awake[0] = space.allEdges();
        path = new int[length];
        packing = new BitFields(space.instance);
        packed = packing.pack(colors);
        seen = new Transpositions(packing.words, tableBytes);
    }

    void run() {
        visit(0, 0, pairs == null ? 0 : pairs.slack(firstLimit));
        iteration.count(nodes % NODES_PER_REPORT);
        iteration.cut((leastCut + 1) / 2);
    }

    /**
     * Searches below the current placement, and returns whether the whole iteration is over.
     *
     * @param slack by how much the swaps that are left may fall short of lowering the pair potential in full
     */
    private boolean visit(int depth, long spent, long slack) {
        if (moves.moves() == 0 && Arrays.equals(colors, target)) {
            return arrive(Arrays.copyOf(path, depth), spent);
        } else if (++nodes % NODES_PER_REPORT == 0 && iteration.spend(NODES_PER_REPORT)) {
            return true;
        } else if (depth == path.length || (depth == iteration.splitDepth() && !claim())) {
            return false;
        } else if (depth > iteration.splitDepth() && seen.revisits(packed, spent)) {
            return false;
        }
        if (pairs != null && depth > 0) {
            int last = path[depth - 1];
            pairs.advance(
                    fields[depth - 1],
                    fields[depth],
                    last,
                    colors[space.ends[2 * last + 1]],
                    colors[space.ends[2 * last]]);
        }
        for (int word = 0; word < space.words; word++) {
            for (long edges = awake[depth][word]; edges != 0; edges &= edges - 1) {
                int edge = 64 * word + Long.numberOfTrailingZeros(edges);
                int a = colors[space.ends[2 * edge]];
                int b = colors[space.ends[2 * edge + 1]];
                long slackAfter =
                        pairs == null ? 0 : slack - pairs.allowance(edge) - pairs.change(fields[depth], edge, a, b);
                long spentAfter = spent + space.prices[edge];
                // Above the split all threads must meet the same subtrees, whatever they have found.
                long limit = measuresCuts && depth >= iteration.splitDepth() ? iteration.limit() : firstLimit;
                if (a != b
                        && slackAfter >= 0
                        && spentAfter <= limit
                        && moves.trySwap(edge, a, b, 2 * (limit - spentAfter))) {
                    path[depth] = edge;
                    space.wake(awake[depth], edge, awake[depth + 1]);
                    swap(edge);
                    if (visit(depth + 1, spentAfter, slackAfter)) {
                        return true;
                    }
                    swap(edge);
                    moves.swap(edge, b, a);
                } else if (measuresCuts && a != b) {
                    leastCut = Math.min(leastCut, 2 * spentAfter + Math.max(0, moves.pricedMovesAfter(edge, a, b)));
                }
            }
        }
        return false;
    }

    /** Reports a solution, and returns whether the whole iteration is over. */
    private boolean arrive(int[] edges, long price) {
        if (measuresCuts) {
            iteration.improve(edges, price);
        } else {
            iteration.found(edges);
        }
        return !measuresCuts;
    }

    /** All threads meet the same subtrees in the same order, and each subtree goes to one of them. */
    private boolean claim() {
        if (claimedSubtree < subtreesMet) {
            claimedSubtree = iteration.nextSubtree();
        }
        return claimedSubtree == subtreesMet++;
    }

    private void swap(int edge) {
        IntArrays.swap(colors, space.ends[2 * edge], space.ends[2 * edge + 1]);
        packing.swap(packed, edge);
    }
}
