package org.tokenswap.solver.engine;

import java.util.List;
import java.util.function.Consumer;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairTable;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.graph.Parity;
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
    /** The most waste in the last refutation at which SAT gets a thread, and at which it gets the only one. */
    private static final int MAX_SAT_WASTE = 8;

    private static final int MAX_SOLE_SAT_WASTE = 4;
    /** Up to here, which is about a 5x5 grid, the pair program is quicker than SAT at any waste. */
    private static final double QUICK_PAIR_PROGRAM = 3e6;

    private static final int MAX_BEAM_WIDTH = 1200;
    /** Keeps a beam cheaper than the round of the pair program before it. */
    private static final int BEAM_TERMS_PER_VARIABLE = 1500;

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
    public void withPairs(Job job, Direction direction, PairTable pairs, int iterations) {
        Instance instance = job.instance();
        double termsPerSlot =
                (double) job.upper() * instance.vertexCount() * instance.vertexCount() * instance.colorCount();
        double affordable = BEAM_TERMS_PER_VARIABLE * PairProgram.size(instance) / termsPerSlot;
        Approximation.followPairs(
                job, direction, pairs, 1 + (int) Math.min(affordable, Math.min(MAX_BEAM_WIDTH, iterations)));
    }

    /**
     * On large graphs the search's tables are slow to build, while a formula with little waste stays easy. The two share the
     * job's bounds, and each stops when the other settles it.
     */
    @Override
    public void withTables(Job job, Consumer<Job> search) {
        Instance instance = job.instance();
        int threads = job.options().threads();
        long lastToRefute = Parity.roundDown(instance, job.goal().orElse(job.upper() - 1));
        long waste = 2 * (lastToRefute - PotentialBound.lowerBound(instance, job.deadline()));
        boolean quickTables =
                PairProgram.fits(instance, job.options()) && PairProgram.size(instance) <= QUICK_PAIR_PROGRAM;
        if (quickTables || waste > (threads > 1 ? MAX_SAT_WASTE : MAX_SOLE_SAT_WASTE)) {
            search.accept(job);
            return;
        }
        Consumer<Deadline> sat =
                deadline -> new SatSolver().solve(job.by(Method.SAT).on(1).until(deadline));
        if (threads > 1) {
            Workers.sideBySide(
                    job.deadline(),
                    deadline -> job.on(threads - 1).until(deadline).runUntilSettled(search),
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
