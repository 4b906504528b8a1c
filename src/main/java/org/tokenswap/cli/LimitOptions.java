package org.tokenswap.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import org.tokenswap.solver.engine.Engine;
import picocli.CommandLine.Option;

/** The time, memory and threads that the work on one instance may take. */
final class LimitOptions {
    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Per instance (default: 60).")
    private @Nullable Double seconds;

    @Option(
            names = "--memory-limit",
            paramLabel = "MB",
            description = "For a formula, table or search (default: half the heap, up to 2048).")
    private @Nullable Integer megabytes;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    /** In a sweep items run side by side, so each gets one thread unless the user gives more. */
    Options forSweep(Terminal terminal) {
        return options(terminal).withThreads(threads == null ? 1 : threads);
    }

    boolean hasTimeLimit() {
        return seconds != null;
    }

    Options options(Terminal terminal) {
        Options options = Options.defaults().withStop(terminal::stopRequested);
        if (seconds != null) {
            options = options.withTimeLimit(duration("--time-limit", seconds));
        }
        if (megabytes != null) {
            options = options.withMemoryLimit((long) megabytes << 20);
            if (options.memoryLimit() > Engine.usableHeap()) {
                terminal.complain("--memory-limit is more than the Java heap can spare, so "
                        + (Engine.usableHeap() >> 20) + " MB is used; raise the heap with JAVA_OPTS=-Xmx...");
                options = Engine.withinHeap(options);
            }
        }
        return threads == null ? options : options.withThreads(threads);
    }

    static Duration duration(String option, double seconds) {
        if (Double.isNaN(seconds) || seconds < 0) {
            throw new InvalidInputException(option + ": expected a number of seconds from 0 up, found " + seconds);
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
