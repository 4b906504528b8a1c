package org.tokenswap.solver;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Evidence;

/** The best sequence and lower bound known for one component and one {@link Aim}. Thread-safe. */
public final class Bounds {
    /** The upper bound before any sequence is known. */
    public static final long NONE = Long.MAX_VALUE;

    private final Instance instance;
    private final Aim aim;
    private final Consumer<Bounds> listener;
    private volatile long lower;
    private volatile long upper = NONE;
    private long price = NONE;
    private volatile @Nullable SwapSequence best;
    private volatile @Nullable Evidence evidence;
    private long provenByEvidence;
    private volatile Method lastImprover;

    public Bounds(Instance instance, Aim aim, Method method) {
        this(instance, aim, method, bounds -> {});
    }

    /** Tells a listener of each improvement, one at a time. */
    public Bounds(Instance instance, Aim aim, Method method, Consumer<Bounds> listener) {
        this.listener = listener;
        this.instance = instance;
        this.aim = aim;
        lastImprover = method;
    }

    public Aim aim() {
        return aim;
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

    /** Returns the strongest evidence that came with a bound. It may prove less than {@link #lower}. */
    public Optional<Evidence> evidence() {
        return Optional.ofNullable(evidence);
    }

    public synchronized long provenByEvidence() {
        return provenByEvidence;
    }

    public Method lastImprover() {
        return lastImprover;
    }

    /** Keeps a better sequence. Of two that are equally deep, the cheaper is better. */
    public synchronized void offer(SwapSequence swaps, Method method) {
        long newPrice = Prices.of(instance, swaps);
        long depth = aim.hasRounds() ? Layers.depth(swaps) : 0;
        long value = aim.isDepth() ? depth : newPrice;
        if (depth <= aim.maxDepth() && (value < upper || (value == upper && newPrice < price))) {
            requireOrder(lower, value);
            lastImprover = value < upper ? method : lastImprover;
            best = swaps;
            upper = value;
            price = newPrice;
            listener.accept(this);
        }
    }

    public synchronized void raise(long bound, Method method) {
        if (bound > lower) {
            requireOrder(bound, upper);
            lower = bound;
            lastImprover = method;
            listener.accept(this);
        }
    }

    /** As {@link #raise(long, Method)}, for a bound that a certificate can carry. */
    public synchronized void raise(long bound, Evidence proof, Method method) {
        raise(bound, method);
        if (bound > provenByEvidence) {
            provenByEvidence = bound;
            evidence = proof;
            listener.accept(this);
        }
    }

    private static void requireOrder(long lower, long upper) {
        if (lower > upper) {
            throw new IllegalStateException("the lower bound " + lower + " exceeds a solution of " + upper);
        }
    }
}
