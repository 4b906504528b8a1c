package org.tokenswap.cli.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tokenswap.request.Allowance;
import picocli.CommandLine.Option;

/** The time, memory and threads that the work on one instance may take. */
public final class LimitOptions {
    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Per instance (default: 60).")
    private @Nullable Double seconds;

    @Option(
            names = "--memory-limit",
            paramLabel = "MB",
            description = "For a formula, table or search (default: half the heap, up to 2048).")
    private @Nullable Integer megabytes;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    public Allowance get() {
        return new Allowance(seconds, megabytes, threads);
    }

    /** In a sweep items run side by side, so each gets one thread unless the user gives more. */
    public Allowance forSweep() {
        return new Allowance(seconds, megabytes, Objects.requireNonNullElse(threads, 1));
    }
}
