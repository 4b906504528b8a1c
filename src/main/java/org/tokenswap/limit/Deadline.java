package org.tokenswap.limit;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;

/** A moment at which work must stop. It can be cancelled early, from any thread. */
public final class Deadline {
    /** The message of the exception that a deadline throws. */
    public static final String REACHED = "the time limit was reached";

    /** What to tell users in place of {@link #REACHED} when they asked for the stop. */
    public static final String STOPPED = "it was stopped on request";

    private static final long FOREVER = Long.MAX_VALUE / 4;

    private final long end;
    private final BooleanSupplier outerStop;
    /** The user's own request to stop, which is one of the causes of {@code outerStop}. */
    private final BooleanSupplier request;

    private volatile boolean cancelled;

    private Deadline(long nanos, BooleanSupplier outerStop) {
        this(nanos, outerStop, () -> false);
    }

    private Deadline(long nanos, BooleanSupplier outerStop, BooleanSupplier request) {
        this.request = request;
        this.end = System.nanoTime() + nanos;
        this.outerStop = outerStop;
    }

    public static Deadline never() {
        return new Deadline(FOREVER, () -> false);
    }

    public static Deadline after(Duration time) {
        return new Deadline(nanos(time), () -> false);
    }

    /** Ends after the options' time limit, or as soon as they say to stop. */
    public static Deadline of(Options options) {
        return new Deadline(nanos(options.timeLimit()), options.stop(), options.stop());
    }

    private static long nanos(Duration time) {
        return time.compareTo(Duration.ofNanos(FOREVER)) < 0 ? time.toNanos() : FOREVER;
    }

    /** Returns a deadline after a share of the remaining time. Cancelling it leaves this one alone. */
    public Deadline share(double fraction) {
        return new Deadline((long) (fraction * remaining().toNanos()), this::expired, request);
    }

    /** Returns a deadline some time after this one, or after now if this one has expired. Only the clock ends it. */
    public Deadline extended(Duration grace) {
        return new Deadline((expired() ? 0 : remaining().toNanos()) + grace.toNanos(), () -> false);
    }

    /** Returns a deadline that also expires while {@code condition} is true. */
    public Deadline orWhen(BooleanSupplier condition) {
        return new Deadline(remaining().toNanos(), () -> expired() || condition.getAsBoolean(), request);
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, end - System.nanoTime()));
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean expired() {
        return cancelled || System.nanoTime() - end >= 0 || outerStop.getAsBoolean();
    }

    /** Throws {@link LimitException} once expired. */
    public void check() {
        if (expired()) {
            throw reached();
        }
    }

    /** Returns the exception for work that this deadline has ended. */
    public LimitException reached() {
        return request.getAsBoolean() ? Limit.STOPPED.reached(STOPPED) : Limit.TIME.reached(REACHED);
    }
}
