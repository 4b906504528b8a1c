package org.tokenswap.solver.engine;

import java.util.function.Consumer;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.anneal.DepthImprover;
import org.tokenswap.solver.anneal.PriceImprover;
import org.tokenswap.solver.sat.DepthClimb;
import org.tokenswap.solver.sat.SatSolver;
import org.tokenswap.solver.search.RoundSearch;

/** Method {@code auto} where rounds count: formulas raise the lower bound, while local searches lower the schedule. */
final class AutoRounds implements Solver {
    /** Up to this many vertices a formula settles the job before a local search has warmed up. */
    private static final int MAX_FORMULA_ONLY_VERTICES = 12;

    /** Up to here, trying every round is quicker than a formula with costs. */
    private static final int MAX_EXHAUSTED_VERTICES = 7;

    /** Looks at a swap that the price gets before the formulas start. */
    private static final long HEAD_START = 1_000_000;

    @Override
    public boolean isExponential() {
        return true;
    }

    @Override
    public void solve(Job job) {
        QuickSchedule.start(job.by(Method.APPROX));
        if (job.isSettled()) {
            return;
        } else if (job.aim().isDepth()) {
            lowerDepth(job);
        } else {
            lowerPrice(job);
        }
    }

    private static void lowerDepth(Job job) {
        Job formulas = job.by(Method.SAT);
        if (job.instance().vertexCount() <= MAX_FORMULA_ONLY_VERTICES) {
            DepthClimb.run(formulas, null, effort -> {});
            return;
        }
        Job local = job.by(Method.APPROX);
        if (!DepthImprover.fits(job)) {
            QuickSchedule.offerShortest(local);
            DepthClimb.run(formulas, null, effort -> {});
            return;
        }

        // Each further lane has tables of its own.
        int lanes = (int) Math.max(
                1,
                Math.min(
                        job.options().threads(),
                        job.options().memoryLimit()
                                / (16 * Math.pow(job.instance().vertexCount(), 2))));
        Workers.inLanes(
                lanes,
                job.deadline(),
                (shared, lane) -> local.until(shared).runUntilSettled(own -> {
                    DepthImprover improver = new DepthImprover(own, lane);
                    if (lane == lanes - 1) {
                        improver.attempt();
                        QuickSchedule.offerShortest(own);
                    }
                    if (lane == 0) {
                        own.whileItFits(() -> DepthClimb.run(formulas.until(shared), improver, effort -> {
                            for (long left = lanes == 1 ? effort : 0; left > 0 && !own.isSettled(); ) {
                                left -= improver.attempt();
                            }
                        }));
                    }
                    while (!own.isSettled()) {
                        improver.attempt();
                    }
                }));
    }

    /** Any bound on the price holds within a depth too, so the ordinary methods go first, and may even find a schedule that fits. */
    private static void lowerPrice(Job job) {
        if (!Prices.areUnit(job.instance()) && job.instance().vertexCount() <= MAX_EXHAUSTED_VERTICES) {
            new RoundSearch().solve(job.by(Method.BFS));
            return;
        }
        PriceImprover improver = PriceImprover.fits(job) ? new PriceImprover(job) : null;
        long headStart = Math.min(HEAD_START, (long) Math.pow(job.instance().vertexCount(), 4));
        for (long spent = 0; improver != null && spent < headStart && !job.isSettled(); ) {
            spent += improver.cycle(job);
        }
        Consumer<Job> prove = own -> {
            if (own.instance().vertexCount() > MAX_FORMULA_ONLY_VERTICES) {
                own.whileItFits(() -> boundWithoutRounds(own));
            }
            new SatSolver().solve(own.by(Method.SAT));
        };
        if (improver == null) {
            prove.accept(job);
            return;
        }
        int threads = job.options().threads();
        Workers.inLanes(
                Math.min(2, threads),
                job.deadline(),
                (shared, lane) -> job.on(lane == 0 ? 1 : threads - 1)
                        .until(shared)
                        .runUntilSettled(own -> {
                            if (lane == 0) {
                                own.whileItFits(() -> prove.accept(own));
                            }
                            while (!own.isSettled()) {
                                improver.cycle(own);
                            }
                        }));
    }

    private static void boundWithoutRounds(Job job) {
        Job free = job.aside(Aim.PRICE).until(job.deadline().share(0.5));
        free.offer(job.best());
        try {
            new AutoSolver().solve(free);
        } finally {
            job.offer(free.best());
            free.bounds()
                    .evidence()
                    .ifPresent(evidence -> job.raise(free.bounds().provenByEvidence(), evidence));
            job.raise(free.lower());
        }
    }
}
