package org.tokenswap.solver.search;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.tokenswap.bound.TollSplit;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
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

    /** Runs the solver, perhaps several times. Where prices are to be capped, {@code starter} first gets the job as it is. */
    public static void solve(Job job, Consumer<Job> starter, Consumer<Job> solver) {
        Instance instance = job.instance();
        OptionalLong ordinary = Prices.dearAbove(instance);
        if (ordinary.isPresent() && DeepeningSearch.fits(instance)) {

            boolean first = true;
            for (long cap = CAP_GROWTH * ordinary.getAsLong(); !job.isSettled(); cap *= CAP_GROWTH) {
                Optional<TollSplit> split = TollSplit.above(cap, instance, job.deadline());
                if (split.isEmpty()) {
                    break;
                } else if (first) {
                    starter.accept(job);
                    first = false;
                }
                if (job.isSettled() || !new TollRounds(job, split.get()).outgrowsCap(solver)) {
                    break;
                }
            }
            if (job.isSettled()) {
                return;
            }
        }
        solver.accept(job);
    }

    /** Solves the rest, and tells whether a higher cap may do better. */
    private boolean outgrowsCap(Consumer<Job> solver) {
        Job rest = new Job(
                split.rest(),
                job.options(),
                new Bounds(split.rest(), Aim.PRICE, job.options().method(), this::passOn),
                job.deadline().orWhen(() -> capTooLow || job.isSettled()),
                OptionalLong.empty());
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

    private void passOn(Bounds rest) {
        rest.best().ifPresent(swaps -> {
            job.bounds().offer(swaps, rest.lastImprover());
            capTooLow |= split.tollOf(swaps) > split.tollOf(job.best());
        });
        long proven = rest.provenByEvidence();
        if (proven > lifted) {
            lifted = proven;
            rest.evidence()
                    .flatMap(evidence -> split.lift(evidence, proven))
                    .ifPresent(
                            evidence -> job.bounds().raise(split.leastToll() + proven, evidence, rest.lastImprover()));
        }
        job.bounds().raise(split.leastToll() + rest.lower(), rest.lastImprover());
    }
}
