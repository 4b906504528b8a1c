package org.tokenswap.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;

/**
 * Dijkstra's algorithm over all placements. It is the oracle for every method that takes costs, so it uses no bound or pruning
 * rule of theirs. Time and memory grow with the placements that cost less than the optimum.
 */
public final class DijkstraSearch {
    private static final int BYTES_PER_OPEN_PLACEMENT = 48;

    /** A swap on a placement that is settled. */
    private record Step(long price, int from, int edge) {}

    private DijkstraSearch() {}

    /** Searches any instance, connected and feasible or not. Empty when there is no solution. */
    public static Optional<SwapSequence> cheapest(Job job) {
        Instance instance = job.instance();
        BitFields packing = new BitFields(instance);
        long[] prices = Prices.byEdge(instance);
        long[] target = packing.pack(instance.target());
        PlacementSet settled = new PlacementSet(packing.words);
        List<Step> arrivals = new ArrayList<>();
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingLong(Step::price));
        open.add(new Step(0, -1, -1));
        long[] placement = packing.pack(instance.initial());
        while (!open.isEmpty()) {
            Step step = open.remove();
            if (step.from >= 0) {
                settled.copyTo(step.from, placement);
                packing.swap(placement, step.edge);
            }
            if (!settled.add(placement)) {
                continue;
            }
            arrivals.add(step);
            job.raise(step.price);
            if (Arrays.equals(placement, target)) {
                IntArrayList ends = new IntArrayList();
                for (Step back = step; back.from >= 0; back = arrivals.get(back.from)) {
                    ends.addElements(0, packing.ends, 2 * back.edge, 2);
                }
                return Optional.of(SwapSequence.of(ends.toIntArray()));
            }
            job.deadline().check();
            if (settled.bytesNeeded() + (long) BYTES_PER_OPEN_PLACEMENT * (open.size() + arrivals.size())
                    > job.options().memoryLimit()) {
                throw Limit.MEMORY.reached("the placements outgrew the memory limit");
            }
            for (int edge = 0; edge < prices.length; edge++) {
                packing.swap(placement, edge);
                if (settled.indexOf(placement) < 0) {
                    open.add(new Step(step.price + prices[edge], arrivals.size() - 1, edge));
                }
                packing.swap(placement, edge);
            }
        }
        return Optional.empty();
    }
}
