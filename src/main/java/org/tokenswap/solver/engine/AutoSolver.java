package org.tokenswap.solver.engine;

import java.util.List;
import java.util.function.Consumer;
import org.tokenswap.bound.PairTable;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.approx.Approximation;
import org.tokenswap.solver.sat.SatSolver;
import org.tokenswap.solver.search.DeepeningSearch;

/**
 * Chooses by the structure of the component. A special class gets its own method. Anything else gets the search, with
 * upper bounds from the approximation, and SAT beside it where little waste keeps the formula easy.
 */
final class AutoSolver implements Solver, DeepeningSearch.Helper {
    private static final List<Method> SPECIAL =
            List.of(Method.PATH, Method.TREE, Method.STAR, Method.ILP, Method.CYCLE, Method.FLOW);
    private static final int MAX_SAT_WASTE = 6;
    private static final int NODES_PER_BEAM_SLOT = 200;
    private static final int MAX_BEAM_WIDTH = 20_000;

    @Override
    public void solve(Job job) {
        Instance instance = job.instance();
        Method special = SPECIAL.stream()
                .filter(method -> Solvers.of(method).objection(instance).isEmpty())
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
        if (DeepeningSearch.fits(instance)) {
            new DeepeningSearch(this).solve(job.by(Method.SEARCH));
        } else {
            beforeTables(job);
            new SatSolver().solve(job.by(Method.SAT));
        }
    }

    @Override
    public void beforeTables(Job job) {
        new Approximation().solve(job.by(Method.APPROX));
    }

    @Override
    public void withPairs(Job job, PairTable pairs, long nodes) {
        Approximation.followPairs(job, pairs, (int) Math.min(MAX_BEAM_WIDTH, 1 + nodes / NODES_PER_BEAM_SLOT));
    }

    /**
     * Search drowns in the orders of independent swaps when many solutions almost work, which is where SAT is at its best.
     * They share the job's bounds, and each stops when the other settles it.
     */
    @Override
    public void finish(Job job, Consumer<Job> search) {
        long leastLength = PotentialBound.lowerBound(job.instance(), job.deadline());
        if (2 * (job.lower() - leastLength) > MAX_SAT_WASTE) {
            search.accept(job);
            return;
        }
        int threads = job.options().threads();
        Consumer<Deadline> sat =
                deadline -> new SatSolver().solve(job.by(Method.SAT).on(1).until(deadline));
        if (threads > 1) {
            Workers.sideBySide(
                    job.deadline(),
                    deadline -> search.accept(job.on(threads - 1).until(deadline)),
                    sat);
            return;
        }
        try {
            sat.accept(job.deadline());
        } catch (LimitException e) {
            search.accept(job);
        }
    }
}
