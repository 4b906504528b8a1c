package org.tokenswap.limit;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import org.tokenswap.model.LimitException;

/** Which limit ended some work. A {@link LimitException} carries it as its cause, so that nobody has to read the message. */
public enum Limit {
    TIME,
    MEMORY,
    SIZE,
    STOPPED;

    /** Takes a {@link LimitException} or an {@link OutOfMemoryError}. */
    public static Limit of(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return MEMORY;
        } else if (failure instanceof TimeoutException) {
            return TIME;
        } else if (failure instanceof CancellationException) {
            return STOPPED;
        }
        return failure.getCause() == null ? SIZE : of(failure.getCause());
    }

    public LimitException reached(String message) {
        LimitException reached = new LimitException(message);
        reached.initCause(
                switch (this) {
                    case TIME -> new TimeoutException();
                    case MEMORY -> new OutOfMemoryError();
                    case STOPPED -> new CancellationException();
                    case SIZE -> null;
                });
        return reached;
    }

    /** Runs work, and returns the limit that ended it, if any. */
    public static Optional<LimitException> endOf(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (LimitException e) {
            return Optional.of(e);
        } catch (OutOfMemoryError e) {
            return Optional.of(MEMORY.reached("the Java heap is full"));
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
