package org.tokenswap.limit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.LimitException;

/** Daemon threads for work that may outlast its deadline, as the time limits of solver libraries are soft. */
public final class Workers {
    private static final Duration POLL = Duration.ofMillis(20);

    /** Work that heeds its deadline ends within this, and then nothing is left running. */
    private static final Duration GRACE = Duration.ofMillis(3);

    private static final ExecutorService POOL = Executors.newCachedThreadPool(Workers::newThread);

    private Workers() {}

    private static Thread newThread(Runnable task) {
        // The large stack is for branching searches, whose depth follows the instance.
        Thread thread = new Thread(null, task, "tokenswap", 256L << 20);
        thread.setDaemon(true);
        return thread;
    }

    public static ExecutorService fixedPool(int threads) {
        return Executors.newFixedThreadPool(threads, Workers::newThread);
    }

    public static <T> Future<T> start(Supplier<T> task) {
        return POOL.submit(task::get);
    }

    /** Waits for a task and rethrows what it threw. An interrupt becomes a {@link LimitException}. */
    public static <T> T join(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            throw interrupted();
        } catch (ExecutionException e) {
            throw unchecked(e.getCause());
        }
    }

    /** Runs {@code work} for lanes 0, 1 and so on at once, and returns when all have ended. One lane's limit hides no other's fault. */
    public static void inLanes(int lanes, IntConsumer work) {
        if (lanes == 1) {
            work.accept(0);
            return;
        }
        List<Future<?>> all = new ArrayList<>();
        FutureTask<?> first = new FutureTask<>(() -> work.accept(0), true);
        all.add(first);
        IntStream.range(1, lanes).forEach(lane -> all.add(POOL.submit(() -> work.accept(lane))));
        first.run();
        Throwable worst = null;
        for (Future<?> lane : all) {
            try {
                join(lane);
            } catch (RuntimeException | Error e) {
                worst = worst == null || (isLimit(worst) && !isLimit(e)) ? e : worst;
            }
        }
        if (worst != null) {
            throw unchecked(worst);
        }
    }

    /** Runs the tasks 0, 1 and so on, on up to so many threads. */
    public static void forEach(int tasks, int threads, IntConsumer task) {
        int lanes = Math.max(1, Math.min(tasks, threads));
        inLanes(
                lanes,
                lane -> IntStream.iterate(lane, i -> i < tasks, i -> i + lanes).forEach(task));
    }

    private static boolean isLimit(Throwable failure) {
        return failure instanceof LimitException || failure instanceof OutOfMemoryError;
    }

    /** Runs a task, and abandons it with a {@link LimitException} when it has not ended shortly after the deadline. */
    public static <T> T callUntil(Deadline deadline, Supplier<T> task) {
        return await(deadline, start(task));
    }

    /** Waits for a task, and abandons it with a {@link LimitException} when it has not ended shortly after the deadline. */
    public static <T> T await(Deadline deadline, Future<T> running) {
        return await(deadline, running, GRACE, () -> {});
    }

    /** As {@link #await(Deadline, Future)}, and runs {@code meanwhile} at each look at the clock. */
    public static <T> T await(Deadline deadline, Future<T> running, Duration grace, Runnable meanwhile) {
        try {
            for (boolean late = false; !late; ) {
                late = deadline.expired();
                Duration wait = late ? grace : Collections.min(List.of(POLL, deadline.remaining()));
                try {
                    return running.get(wait.toNanos(), TimeUnit.NANOSECONDS);
                } catch (TimeoutException e) {
                    meanwhile.run();
                }
            }
            running.cancel(true);
            throw deadline.reached();
        } catch (InterruptedException e) {
            deadline.cancel();
            throw interrupted();
        } catch (ExecutionException e) {
            throw unchecked(e.getCause());
        }
    }

    /** Keeps the thread's interrupt and returns the exception that reports it. */
    public static LimitException interrupted() {
        Thread.currentThread().interrupt();
        return Limit.STOPPED.reached("the thread was interrupted");
    }

    private static RuntimeException unchecked(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
