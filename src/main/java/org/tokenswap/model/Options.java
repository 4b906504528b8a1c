package org.tokenswap.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Start from {@link #defaults}; each {@code with} method returns a changed copy. */
public final class Options {
    private static final int MAX_THREADS = 1024;

    /** All defaults share their callbacks, and so are equal. */
    private static final Options DEFAULTS = new Options();

    private Method method = Method.AUTO;
    private Encoding encoding = Encoding.LAYERED;
    private Duration timeLimit = Duration.ofSeconds(60);
    private long memoryLimit = Math.min(Runtime.getRuntime().maxMemory() / 2, 2L << 30);
    private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    private OptionalLong maxSwaps = OptionalLong.empty();
    private boolean lengthOnly;
    private Objective objective = Objective.LENGTH;
    private BiConsumer<Long, Long> progress = (lower, upper) -> {};
    private Optional<String> satSolver = Optional.empty();
    private BooleanSupplier stop = () -> false;

    private Options() {}

    /** Method {@code auto}, 60 seconds, all cores, and half the heap up to 2 GB. */
    public static Options defaults() {
        return DEFAULTS;
    }

    private Options with(Consumer<Options> change) {
        Options copy = new Options();
        copy.method = method;
        copy.encoding = encoding;
        copy.timeLimit = timeLimit;
        copy.memoryLimit = memoryLimit;
        copy.threads = threads;
        copy.maxSwaps = maxSwaps;
        copy.lengthOnly = lengthOnly;
        copy.stop = stop;
        copy.objective = objective;
        copy.progress = progress;
        copy.satSolver = satSolver;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InvalidInputException(message);
        }
    }

    public Options withMethod(Method value) {
        return with(copy -> copy.method = value);
    }

    public Options withObjective(Objective value) {
        return with(copy -> copy.objective = value);
    }

    /** Reports the lower and the upper bound to {@code value} many times a second, on the calling thread, once there is a sequence. */
    public Options withProgress(BiConsumer<Long, Long> value) {
        return with(copy -> copy.progress = value);
    }

    /** Sets the formula that method {@code sat} builds. */
    public Options withEncoding(Encoding value) {
        return with(copy -> copy.encoding = value);
    }

    /**
     * Replaces Sat4j by a shell command, which is given a DIMACS file and, where a refutation matters, a file to write DRAT to. Its models
     * and refutations are checked; a false one is an {@link IllegalStateException}.
     */
    public Options withSatSolver(String command) {
        require(!command.isBlank(), "the command of the SAT solver is empty");
        return with(copy -> copy.satSolver = Optional.of(command));
    }

    /** Sets the time per instance, after which the result is {@code bounded}. */
    public Options withTimeLimit(Duration value) {
        require(!value.isNegative(), "the time limit is negative");
        return with(copy -> copy.timeLimit = value);
    }

    /** Sets the bytes that a formula, a table or the states of a search may take. */
    public Options withMemoryLimit(long bytes) {
        require(bytes > 0, "the memory limit must be positive");
        return with(copy -> copy.memoryLimit = bytes);
    }

    public Options withThreads(int value) {
        require(value >= 1 && value <= MAX_THREADS, "the number of threads must be from 1 to " + MAX_THREADS);
        return with(copy -> copy.threads = value);
    }

    /** Asks whether this many swaps suffice. Solving stops as soon as that is known. */
    public Options withMaxSwaps(long value) {
        require(value >= 0, "the number of swaps is negative");
        return with(copy -> copy.maxSwaps = OptionalLong.of(value));
    }

    /** Leaves the swaps out of the result, which spares building millions of them where a formula gives the length. */
    public Options withLengthOnly(boolean value) {
        return with(copy -> copy.lengthOnly = value);
    }

    /** Ends solving as the time limit does, once {@code value} is true. It is polled from several threads. */
    public Options withStop(BooleanSupplier value) {
        return with(copy -> copy.stop = value);
    }

    public Method method() {
        return method;
    }

    public Objective objective() {
        return objective;
    }

    public BiConsumer<Long, Long> progress() {
        return progress;
    }

    public Encoding encoding() {
        return encoding;
    }

    public Optional<String> satSolver() {
        return satSolver;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    public long memoryLimit() {
        return memoryLimit;
    }

    public int threads() {
        return threads;
    }

    public OptionalLong maxSwaps() {
        return maxSwaps;
    }

    public boolean lengthOnly() {
        return lengthOnly;
    }

    public BooleanSupplier stop() {
        return stop;
    }

    private List<Object> values() {
        return List.of(
                method,
                objective,
                encoding,
                timeLimit,
                memoryLimit,
                threads,
                maxSwaps,
                lengthOnly,
                satSolver,
                progress,
                stop);
    }

    /** Options are equal when all their values are, and their callbacks are the same objects. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "method " + method + ", objective " + objective + ", encoding " + encoding + ", " + timeLimit + ", "
                + (memoryLimit >> 20) + " MB, " + threads + " threads"
                + (maxSwaps.isPresent() ? ", at most " + maxSwaps.getAsLong() + " swaps" : "")
                + (lengthOnly ? ", length only" : "")
                + satSolver.map(command -> ", SAT solver " + command).orElse("");
    }
}
