package org.tokenswap.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * Plain breadth-first search from both ends. It is the oracle for every other method, so it uses no bound, pruning rule
 * or shortcut of theirs. Time and memory grow with the number of placements within half the optimum of either end.
 */
public final class BidirectionalSearch implements Solver {

    @Override
    public boolean takesCosts() {
        return true;
    }

    @Override
    public void solve(Job job) {
        job.settle((Prices.areUnit(job.instance()) ? shortest(job) : DijkstraSearch.cheapest(job))
                .orElseThrow(() -> new IllegalStateException("a feasible instance has no solution")));
    }

    /** Searches any instance, connected and feasible or not. Empty when one end has run out of placements. */
    public static Optional<SwapSequence> shortest(Job job) {
        Instance instance = job.instance();
        BitFields packing = new BitFields(instance);
        Side forward = new Side(packing, instance.initial());
        Side backward = new Side(packing, instance.target());
        if (Arrays.equals(instance.initial(), instance.target())) {
            return Optional.of(SwapSequence.of());
        }
        for (long length = 1; forward.frontierSize() > 0 && backward.frontierSize() > 0; length++) {
            job.raise(length);
            long[] meeting = forward.frontierSize() <= backward.frontierSize()
                    ? forward.expand(backward, job)
                    : backward.expand(forward, job);
            if (meeting != null) {
                int[] firstHalf = IntArrays.reverse(forward.swapsToRoot(meeting).toIntArray());
                IntArrayList swaps = IntArrayList.wrap(firstHalf);
                swaps.addAll(backward.swapsToRoot(meeting));
                return Optional.of(SwapSequence.of(swaps.toIntArray()));
            }
        }
        return Optional.empty();
    }

    private static final class Side {
        private final BitFields packing;
        private final PlacementSet seen;
        private int frontierStart;

        Side(BitFields packing, int[] root) {
            this.packing = packing;
            seen = new PlacementSet(packing.words);
            seen.add(packing.pack(root));
        }

        int frontierSize() {
            return seen.size() - frontierStart;
        }

        /** Adds the next level, and stops at the first placement that the other side has seen. */
        long @Nullable [] expand(Side other, Job job) {
            long[] placement = new long[packing.words];
            long work = 0;
            for (int end = seen.size(); frontierStart < end; frontierStart++) {
                seen.copyTo(frontierStart, placement);
                for (int edge = 0; edge < packing.ends.length / 2; edge++) {
                    if (work++ % 1024 == 0) {
                        job.deadline().check();
                    }
                    if (seen.bytesNeeded() + other.seen.bytesHeld()
                            > job.options().memoryLimit()) {
                        throw Limit.MEMORY.reached("the placements outgrew the memory limit");
                    }
                    packing.swap(placement, edge);
                    if (seen.add(placement) && other.seen.indexOf(placement) >= 0) {
                        return placement;
                    }
                    packing.swap(placement, edge);
                }
            }
            return null;
        }

        /** The neighbor that was seen first is on the level before, so no parent needs storing. */
        IntArrayList swapsToRoot(long[] from) {
            long[] placement = from.clone();
            IntArrayList swaps = new IntArrayList();
            for (int index = seen.indexOf(placement); index > 0; ) {
                int parentEdge = -1;
                for (int edge = 0; edge < packing.ends.length / 2; edge++) {
                    packing.swap(placement, edge);
                    int neighbor = seen.indexOf(placement);
                    packing.swap(placement, edge);
                    if (neighbor >= 0 && neighbor < index) {
                        index = neighbor;
                        parentEdge = edge;
                    }
                }
                packing.swap(placement, parentEdge);
                swaps.addElements(swaps.size(), packing.ends, 2 * parentEdge, 2);
            }
            return swaps;
        }
    }
}
