package org.tokenswap.solver.combinatorial;

import java.util.Optional;
import org.tokenswap.graph.Shapes;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * Any colors on a path. Tokens of one color keep their order, and each inversion takes one swap. The length takes
 * O(n log n) time, and the swaps constant time each.
 */
public final class PathInversions implements Solver {
    @Override
    public Optional<String> objection(Instance instance) {
        return Solver.unless(Shapes.isPath(instance.graph()), "is not a path");
    }

    @Override
    public void solve(Job job) {
        Lineup lineup = Lineup.of(job.instance());
        int[] displacements = lineup.displacementsInOrder(job.instance().colorCount());
        job.settle(lineup.sort(displacements, Lineup.crossings(displacements, false)));
    }
}
