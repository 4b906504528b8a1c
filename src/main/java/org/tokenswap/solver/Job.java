package org.tokenswap.solver;

import java.util.OptionalLong;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Evidence;

/**
 * The work on one component, as one step sees it.
 *
 * @param goal when present, it is enough to know whether the optimum is at most this
 * @param step who gets the credit for what is reported, with the options' method
 */
public record Job(
        Instance instance,
        Options options,
        Bounds bounds,
        Deadline deadline,
        OptionalLong goal,
        Tables tables,
        String step) {
    public static Job of(Bounds bounds, Options options, Deadline deadline, OptionalLong goal) {
        return new Job(
                bounds.instance(),
                options,
                bounds,
                deadline,
                goal,
                new Tables(),
                options.method().toString());
    }

    /** Starts from no bounds, under the options' own time limit. */
    public static Job fresh(Instance instance, Options options) {
        return of(
                new Bounds(instance, Aim.first(options.objective()), options.method()),
                options,
                Deadline.of(options),
                options.maxSwaps());
    }

    /** Starts from no bounds, for another aim on the same instance. */
    public Job aside(Aim other) {
        return new Job(
                instance,
                options,
                new Bounds(instance, other, options.method()),
                deadline,
                OptionalLong.empty(),
                tables,
                step);
    }

    /** Goes on with other bounds, which may be on another instance. */
    public Job aside(Bounds other) {
        return of(other, options, deadline, OptionalLong.empty());
    }

    public Job by(String name, Options granted) {
        return new Job(instance, granted, bounds, deadline, goal, tables, name);
    }

    public Job on(int threads) {
        return by(step, options.withThreads(threads));
    }

    public Job until(Deadline other) {
        return new Job(instance, options, bounds, other, goal, tables, step);
    }

    public Aim aim() {
        return bounds.aim();
    }

    public SwapSequence best() {
        return bounds.best().orElseThrow();
    }

    public long lower() {
        return bounds.lower();
    }

    public long upper() {
        return bounds.upper();
    }

    public void offer(SwapSequence swaps) {
        bounds.offer(swaps, options.method(), step);
    }

    public void raise(long lowerBound) {
        bounds.raise(lowerBound, null, options.method(), step);
    }

    /** As {@link #raise(long)}, for a bound that a certificate can carry. */
    public void raise(long lowerBound, Evidence evidence) {
        bounds.raise(lowerBound, evidence, options.method(), step);
    }

    /** Reports a sequence that is proven best. */
    public void settle(SwapSequence swaps) {
        offer(swaps);
        raise(aim().isDepth() ? Layers.depth(swaps) : Prices.of(instance, swaps));
    }

    public boolean isSettled() {
        return lower() >= upper() || (goal.isPresent() && (upper() <= goal.getAsLong() || lower() > goal.getAsLong()));
    }
}
