package org.tokenswap.solver.engine;

import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.sat.DepthClimb;
import org.tokenswap.solver.sat.SatSolver;

/** Method {@code sat} where rounds count: formulas from the lower bound up. */
final class RoundFormulas implements Solver {
    private final boolean aided;

    /** An {@code aided} solver starts from the quick schedule, and from the bounds that need no formula. */
    RoundFormulas(boolean aided) {
        this.aided = aided;
    }

    @Override
    public boolean isExponential() {
        return true;
    }

    @Override
    public void solve(Job job) {
        if (aided) {
            new QuickSchedule().solve(job);
        }
        if (job.aim().isDepth()) {
            DepthClimb.run(job, null, effort -> {});
        } else {
            new SatSolver().solve(job);
        }
    }
}
