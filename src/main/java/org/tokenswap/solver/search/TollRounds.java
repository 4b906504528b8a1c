package org.tokenswap.solver.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.tokenswap.bound.TollSplit;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.LimitException;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Bounds;
import org.tokenswap.solver.Job;

/**
 * Lets a solver work on prices of one scale where tokens must cross {@linkplain Prices#dearAbove dear} edges. A bound that misses
 * one such swap prunes nothing among the cheap ones, and a linear program cannot resolve both. So prices are capped, and the least
 * toll is added to each bound. The cap rises while it tempts the solver to pay more toll.
 */
public final class TollRounds {
    /** The first cap in prices of the dearest ordinary edge, and the factor to each next one. */
    private static final int CAP_GROWTH = 4;

    private final Job job;
    private final TollSplit split;
    private volatile boolean capTooLow;
    private long lifted;

    private TollRounds(Job job, TollSplit split) {
        this.job = job;
        this.split = split;
    }

    /** Runs the solver under one cap after the other, for as long as tokens must cross edges above the cap. */
    public static void solve(Job job, Consumer<Job> solver) {
        long cap = CAP_GROWTH * Prices.dearAbove(job.instance()).orElseThrow();
        for (; !job.isSettled(); cap *= CAP_GROWTH) {
            Optional<TollSplit> split = TollSplit.above(cap, job.instance(), job.deadline());
            if (split.isEmpty() || !new TollRounds(job, split.get()).outgrowsCap(solver)) {
                return;
            }
        }
    }

    public static boolean applies(Job job) {
        return Prices.dearAbove(job.instance()).isPresent() && DeepeningSearch.fits(job);
    }

    /** Solves the rest, and tells whether a higher cap may do better. */
    private boolean outgrowsCap(Consumer<Job> solver) {
        Job rest = job.aside(new Bounds(
                        split.rest(), Aim.PRICE, job.options().method(), (bounds, step, gain) -> passOn(bounds, step)))
                .until(job.deadline().orWhen(() -> capTooLow || job.isSettled()));
        job.bounds().best().ifPresent(rest::offer);
        try {
            solver.accept(rest);
        } catch (LimitException e) {
            if (!job.isSettled()) {
                job.deadline().check();
            }
        }
        return capTooLow || rest.isSettled();
    }

    private void passOn(Bounds rest, String step) {
        Job credited = job.by(job.step() + ": " + step, job.options().withMethod(rest.lastImprover()));
        rest.best().ifPresent(swaps -> {
            credited.offer(swaps);
            capTooLow |= split.tollOf(swaps) > split.tollOf(job.best());
        });
        long proven = rest.provenByEvidence();
        if (proven > lifted) {
            lifted = proven;
            rest.evidence()
                    .flatMap(evidence -> split.lift(evidence, proven))
                    .ifPresent(evidence -> credited.raise(split.leastToll() + proven, evidence));
        }
        credited.raise(split.leastToll() + rest.lower());
    }
}
