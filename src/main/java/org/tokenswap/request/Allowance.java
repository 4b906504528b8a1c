package org.tokenswap.request;

import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import org.tokenswap.solver.engine.Engine;

/** The time, memory and threads that the work on one instance may take. What is null is the default of the machine that does it. */
public record Allowance(
        @Nullable Double seconds,
        @Nullable Integer megabytes,
        @Nullable Integer threads) implements Serializable {
    public static final Allowance DEFAULT = new Allowance(null, null, null);

    public Options options(Host host) {
        Options options = Options.defaults().withStop(host::stopRequested);
        if (seconds != null) {
            options = options.withTimeLimit(duration("--time-limit", seconds));
        }
        if (megabytes != null) {
            options = options.withMemoryLimit((long) megabytes << 20);
            if (options.memoryLimit() > Engine.usableHeap()) {
                host.complain("--memory-limit is more than the Java heap can spare, so " + (Engine.usableHeap() >> 20)
                        + " MB is used; raise the heap with JAVA_OPTS=-Xmx...");
                options = Engine.withinHeap(options);
            }
        }
        return threads == null ? options : options.withThreads(threads);
    }

    public static Duration duration(String option, double seconds) {
        if (Double.isNaN(seconds) || seconds < 0) {
            throw new InvalidInputException(option + ": expected a number of seconds from 0 up, found " + seconds);
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
