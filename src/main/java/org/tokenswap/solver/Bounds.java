package org.tokenswap.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Layers;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.SwapSequence;

/** The best sequence and lower bound known for one component. Thread-safe. */
public final class Bounds {
    /** The upper bound before any sequence is known. */
    public static final long NONE = Long.MAX_VALUE;

    private final Objective objective;
    private volatile long lower;
    private volatile long upper = NONE;
    private volatile @Nullable SwapSequence best;
    private volatile Method lastImprover;

    public Bounds(Options options) {
        objective = options.objective();
        lastImprover = options.method();
    }

    public long lower() {
        return lower;
    }

    public long upper() {
        return upper;
    }

    public Optional<SwapSequence> best() {
        return Optional.ofNullable(best);
    }

    public Method lastImprover() {
        return lastImprover;
    }

    public synchronized void offer(SwapSequence swaps, Method method) {
        long value = Layers.measure(swaps, objective);
        if (value < upper) {
            requireOrder(lower, value);
            best = swaps;
            upper = value;
            lastImprover = method;
        }
    }

    public synchronized void raise(long bound, Method method) {
        if (bound > lower) {
            requireOrder(bound, upper);
            lower = bound;
            lastImprover = method;
        }
    }

    private static void requireOrder(long lower, long upper) {
        if (lower > upper) {
            throw new IllegalStateException("the lower bound " + lower + " exceeds a solution of " + upper);
        }
    }
}
