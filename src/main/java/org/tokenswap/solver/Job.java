package org.tokenswap.solver;

import java.util.OptionalLong;
import java.util.function.Consumer;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Evidence;

/**
 * One method's work on one component.
 *
 * @param goal when present, it is enough to know whether the optimum is at most this
 */
public record Job(Instance instance, Options options, Bounds bounds, Deadline deadline, OptionalLong goal) {
    /** Starts from no bounds, under the options' own time limit. */
    public static Job fresh(Instance instance, Options options) {
        return new Job(
                instance,
                options,
                new Bounds(instance, Aim.first(options.objective()), options.method()),
                Deadline.of(options),
                options.maxSwaps());
    }

    /** Starts from no bounds, for another aim on the same instance. */
    public Job aside(Aim other) {
        return new Job(
                instance, options, new Bounds(instance, other, options.method()), deadline, OptionalLong.empty());
    }

    public Aim aim() {
        return bounds.aim();
    }

    public SwapSequence best() {
        return bounds.best().orElseThrow();
    }

    public void raise(long lowerBound, Evidence evidence) {
        bounds.raise(lowerBound, evidence, options.method());
    }

    /** Hands the job to another method. */
    public Job by(Method method) {
        return new Job(instance, options.withMethod(method), bounds, deadline, goal);
    }

    public Job on(int threads) {
        return new Job(instance, options.withThreads(threads), bounds, deadline, goal);
    }

    public Job until(Deadline other) {
        return new Job(instance, options, bounds, other, goal);
    }

    public void offer(SwapSequence swaps) {
        bounds.offer(swaps, options.method());
    }

    public void raise(long lowerBound) {
        bounds.raise(lowerBound, options.method());
    }

    /** Reports a sequence that is proven best. */
    public void settle(SwapSequence swaps) {
        offer(swaps);
        raise(aim().isDepth() ? Layers.depth(swaps) : Prices.of(instance, swaps));
    }

    /** Runs work that others may overtake. It ends early, and quietly, once they have settled the job. */
    public void runUntilSettled(Consumer<Job> work) {
        try {
            work.accept(until(deadline.orWhen(this::isSettled)));
        } catch (LimitException e) {
            if (!isSettled()) {
                throw e;
            }
        }
    }

    public long lower() {
        return bounds.lower();
    }

    public long upper() {
        return bounds.upper();
    }

    public boolean isSettled() {
        return lower() >= upper() || (goal.isPresent() && (upper() <= goal.getAsLong() || lower() > goal.getAsLong()));
    }

    /** Runs work that may outgrow a limit of size, which is no reason to stop while time remains. */
    public void whileItFits(Runnable work) {
        try {
            work.run();
        } catch (LimitException | OutOfMemoryError e) {
            deadline.check();
        }
    }
}
