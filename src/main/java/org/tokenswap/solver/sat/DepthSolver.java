package org.tokenswap.solver.sat;

import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.model.Objective;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.approx.Approximation;

/** The fewest rounds of disjoint swaps, by layered formulas without a waste budget. */
public final class DepthSolver implements Solver {
    @Override
    public boolean isExponential() {
        return true;
    }

    @Override
    public void solve(Job job) {
        job.raise(SatSolver.farthestToken(job.instance(), job.deadline()));
        if (!job.isSettled()) {
            // Short sequences tend to be shallow too, and one is all there is where the formula is too large.
            Job byLength = Job.fresh(job.instance(), job.options().withObjective(Objective.LENGTH))
                    .until(job.deadline());
            try {
                new Approximation().solve(byLength);
            } finally {
                byLength.bounds().best().ifPresent(job::offer);
            }
        }
        while (!job.isSettled()) {
            // Refuting one round too few is the hard part, so the sequence comes down first, by halving the gap.
            long depth = Math.min(2 * job.lower(), (job.lower() + job.upper()) / 2);
            if (!SatSolver.offerModel(
                    job, LayeredEncoding.ofDepth(job.instance(), (int) depth, SatSolver.maxClauses(job.options())))) {
                job.raise(depth + 1);
            }
        }
    }
}
