package org.tokenswap.solver;

import java.util.Optional;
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

    /** Hears what the steps do, one gain at a time. */
    public interface Observer {
        Observer NONE = (bounds, step, gain) -> {};

        void gained(Bounds bounds, String step, Gain gain);

        /** Hears that a step begins a slice, and returns what to call when that is over. */
        default Runnable began(String step) {
            return () -> {};
        }
    }

    /** What has improved. A tie is a cheaper sequence of the same depth, or evidence for a bound that was known. */
    public enum Gain {
        LOWER,
        UPPER,
        TIE
    }

    private final Instance instance;
    private final Aim aim;
    private final Observer observer;
    private final Object firstSequenceLock = new Object();
    private volatile long lower;
    private volatile long upper = NONE;
    private long price = NONE;
    private boolean closed;
    private volatile @Nullable SwapSequence best;
    private volatile @Nullable Evidence evidence;
    private long provenByEvidence;
    private volatile Method lastImprover;

    public Bounds(Instance instance, Aim aim, Method method) {
        this(instance, aim, method, Observer.NONE);
    }

    public Bounds(Instance instance, Aim aim, Method method, Observer observer) {
        this.observer = observer;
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

    public Instance instance() {
        return instance;
    }

    /** Held while the sequence of last resort is built, so that it is built once. */
    public Object firstSequenceLock() {
        return firstSequenceLock;
    }

    public Observer observer() {
        return observer;
    }

    /** Returns the price of the best sequence. */
    public synchronized long price() {
        return price;
    }

    /** Ignores all further reports, which an abandoned step may still make. */
    public synchronized void close() {
        closed = true;
    }

    /** Keeps a better sequence. Of two that are equally deep, the cheaper is better. */
    public void offer(SwapSequence swaps, Method method, String step) {
        offer(swaps, Prices.of(instance, swaps), method, step);
    }

    /** The same for a streamed sequence that was priced as it was counted, since producing it again would be slow. */
    public void offer(SwapSequence swaps, long newPrice, Method method, String step) {
        long depth = aim.hasRounds() ? Layers.depth(swaps) : 0;
        long value = aim.isDepth() ? depth : newPrice;
        synchronized (this) {
            if (!closed && depth <= aim.maxDepth() && (value < upper || (value == upper && newPrice < price))) {
                requireOrder(lower, value);
                Gain gain = value < upper ? Gain.UPPER : Gain.TIE;
                lastImprover = value < upper ? method : lastImprover;
                best = swaps;
                upper = value;
                price = newPrice;
                observer.gained(this, step, gain);
            }
        }
    }

    synchronized void raise(long bound, @Nullable Evidence proof, Method method, String step) {
        boolean proves = proof != null && bound > provenByEvidence;
        if (closed || (bound <= lower && !proves)) {
            return;
        }
        requireOrder(bound, upper);
        Gain gain = bound > lower ? Gain.LOWER : Gain.TIE;
        lastImprover = bound > lower ? method : lastImprover;
        lower = Math.max(lower, bound);
        if (proves) {
            provenByEvidence = bound;
            evidence = proof;
        }
        observer.gained(this, step, gain);
    }

    private static void requireOrder(long lower, long upper) {
        if (lower > upper) {
            throw new IllegalStateException("the lower bound " + lower + " exceeds a solution of " + upper);
        }
    }
}
