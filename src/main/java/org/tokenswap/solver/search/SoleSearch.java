package org.tokenswap.solver.search;

import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/** Method {@code search}: the {@link DeepeningSearch} with no helper, under capped prices where those are needed. */
public final class SoleSearch implements Solver {
    @Override
    public boolean isExponential() {
        return true;
    }

    @Override
    public boolean takesCosts() {
        return true;
    }

    @Override
    public void solve(Job job) {
        TollRounds.solve(job, DeepeningSearch::tryBriefly, new DeepeningSearch(new DeepeningSearch.Helper() {})::solve);
    }
}
