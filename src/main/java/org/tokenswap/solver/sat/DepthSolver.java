package org.tokenswap.solver.sat;

import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.solver.Bounds;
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
        Approximation.offerShallow(job);
        while (!job.isSettled()) {
            // Refuting one round too few is the hard part, so the sequence comes down first, by a quarter of the gap.
            long depth = job.upper() == Bounds.NONE ? job.lower() : job.upper() - 1 - (job.upper() - job.lower()) / 4;
            if (!SatSolver.offerModel(
                    job, LayeredEncoding.ofDepth(job.instance(), (int) depth, SatSolver.maxClauses(job.options())))) {
                job.raise(depth + 1);
            }
        }
    }
}
