package org.tokenswap.solver.engine;

import java.util.List;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.approx.Approximation;
import org.tokenswap.solver.search.DeepeningSearch;
import org.tokenswap.solver.search.TollRounds;

/** Chooses by the structure of the component. A special class gets its own method, and anything else a {@link Portfolio}. */
final class AutoSolver implements Solver {
    private static final List<Method> SPECIAL =
            List.of(Method.PATH, Method.TREE, Method.STAR, Method.ILP, Method.CYCLE, Method.FLOW);

    @Override
    public boolean takesCosts() {
        return true;
    }

    @Override
    public void solve(Job job) {
        Instance instance = job.instance();
        Method special = SPECIAL.stream()
                .filter(method ->
                        Solvers.objection(Solvers.of(method), instance).isEmpty())
                .findFirst()
                .orElse(null);
        if (special == Method.CYCLE) {
            // Many repeated colors can make this method slower than the general ones.
            try {
                Solvers.of(special)
                        .solve(job.by(special).until(job.deadline().share(DeepeningSearch.fits(instance) ? 0.5 : 1)));
                return;
            } catch (LimitException e) {
                job.deadline().check();
            }
        } else if (special != null) {
            Solvers.of(special).solve(job.by(special));
            return;
        }
        TollRounds.solve(job, AutoSolver::start, own -> new Portfolio().solve(own));
    }

    private static void start(Job job) {
        DeepeningSearch.tryBriefly(job.by(Method.SEARCH));
        if (!job.isSettled()) {
            new Approximation().solve(job.by(Method.APPROX));
        }
    }
}
