package org.tokenswap.solver.engine;

import org.tokenswap.bound.DepthBounds;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.anneal.DepthImprover;
import org.tokenswap.solver.anneal.PriceImprover;
import org.tokenswap.solver.approx.Approximation;

/** Method {@code approx} where rounds count. Its effort is counted in steps, so the schedule is the same on every machine. */
final class QuickSchedule implements Solver {
    /** Looks at an edge in a round, per vertex and in all. */
    private static final long EFFORT_PER_VERTEX = 300_000;

    private static final long MAX_EFFORT = 400_000_000;

    /** Looks at a swap, per vertex. */
    private static final long PRICE_EFFORT_PER_VERTEX = 5000;

    @Override
    public void solve(Job job) {
        start(job);
        int n = job.instance().vertexCount();
        if (job.isSettled()) {
            return;
        } else if (!job.aim().isDepth()) {
            if (PriceImprover.fits(job)) {
                new PriceImprover(job).run(job.on(1), PRICE_EFFORT_PER_VERTEX * Math.min(n, n * (long) n / 32));
            }
            return;
        }
        offerShortest(job);
        if (DepthImprover.fits(job)) {
            DepthImprover improver = new DepthImprover(job, 0);
            long left = Math.min(MAX_EFFORT, EFFORT_PER_VERTEX * Math.min(n, n * (long) n / 64));
            while (left > 0 && !job.isSettled()) {
                left -= improver.attempt();
            }
        }
    }

    /** Gets the job a schedule and the bounds that take next to no time. */
    static void start(Job job) {
        Instance instance = job.instance();
        if (job.aim().isDepth()) {
            Approximation.offerShallow(job);
            DepthBounds.forEach(instance, job.deadline(), (evidence, bound) -> job.raise(bound, evidence));
        } else {
            job.raise(PotentialBound.lowerBound(instance, job.deadline()));
        }
    }

    /** Offers the sequence that {@code approx} gives when rounds do not count. */
    static void offerShortest(Job job) {
        Job shortest = job.aside(Aim.PRICE).on(1);
        try {
            new Approximation().solve(shortest);
        } finally {
            shortest.bounds().best().ifPresent(job::offer);
        }
    }
}
