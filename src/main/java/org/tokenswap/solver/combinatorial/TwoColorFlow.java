package org.tokenswap.solver.combinatorial;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.Transport;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * Two colors on any graph. The optimum is the cost of carrying one color to its targets, as color shifts realize the
 * flow swap by swap. The flow runs on the graph itself, so no table of all distances is needed.
 */
public final class TwoColorFlow implements Solver {
    @Override
    public Optional<String> objection(Instance instance) {
        return Solver.unlessTwoColors(instance);
    }

    @Override
    public boolean takesCosts() {
        return true;
    }

    @Override
    public void solve(Job job) {
        Instance instance = job.instance();
        if (instance.graph().isComplete() && Prices.areUnit(instance)) {
            job.settle(pairDirectly(Transport.surplus(instance, 0)));
        } else {
            Arcs arcs = new Arcs(instance.graph());
            job.settle(ColorShifts.along(
                    instance,
                    arcs,
                    Transport.solve(instance, arcs, 0, job.deadline()).flow()));
        }
    }

    /** In a complete graph, whose edges may be too many to list, any source is next to any sink. */
    private static SwapSequence pairDirectly(int[] surplus) {
        int[] sources =
                IntStream.range(0, surplus.length).filter(v -> surplus[v] > 0).toArray();
        int[] sinks =
                IntStream.range(0, surplus.length).filter(v -> surplus[v] < 0).toArray();
        return SwapSequence.of(IntStream.range(0, 2 * sources.length)
                .map(i -> (i % 2 == 0 ? sources : sinks)[i / 2])
                .toArray());
    }
}
