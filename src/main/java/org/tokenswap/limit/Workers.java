package org.tokenswap.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.LimitException;

/** Daemon threads for work that may outlast its deadline, as the time limits of solver libraries are soft. */
public final class Workers {
    private static final long POLL_MILLIS = 20;
    private static final int POLLS_OF_GRACE = 20;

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

    /** As {@link #inLanes(int, IntConsumer)}, for lanes that would go on until the deadline. A fault in one ends all. */
    public static void inLanes(int lanes, Deadline deadline, ObjIntConsumer<Deadline> work) {
        Deadline shared = deadline.share(1);
        inLanes(lanes, lane -> {
            try {
                work.accept(shared, lane);
            } catch (RuntimeException | Error e) {
                if (!isLimit(e)) {
                    shared.cancel();
                }
                throw e;
            }
        });
    }

    private static boolean isLimit(Throwable failure) {
        return failure instanceof LimitException || failure instanceof OutOfMemoryError;
    }

    /**
     * Runs a task with an assistant on another thread, and stops the assistant when the task ends. A limit ends the assistant
     * quietly; any other failure of it ends both.
     */
    public static void sideBySide(Deadline deadline, Consumer<Deadline> task, Consumer<Deadline> assistant) {
        Deadline both = deadline.share(1);
        inLanes(2, lane -> {
            boolean othersGoOn = false;
            try {
                (lane == 0 ? task : assistant).accept(both);
                othersGoOn = lane == 1;
            } catch (LimitException e) {
                othersGoOn = lane == 1;
                if (lane == 0) {
                    throw e;
                }
            } finally {
                if (!othersGoOn) {
                    both.cancel();
                }
            }
        });
    }

    /** Runs a task, and abandons it with a {@link LimitException} when it has not ended shortly after the deadline. */
    public static <T> T callUntil(Deadline deadline, Supplier<T> task) {
        return callUntil(deadline, task, () -> {});
    }

    /** As {@link #callUntil(Deadline, Supplier)}, and runs {@code meanwhile} at each look at the clock. */
    public static <T> T callUntil(Deadline deadline, Supplier<T> task, Runnable meanwhile) {
        return await(deadline, start(task), POLLS_OF_GRACE, meanwhile);
    }

    /** Waits for a task, and abandons it with a {@link LimitException} at the deadline. */
    public static <T> T await(Deadline deadline, Future<T> running) {
        return await(deadline, running, 1, () -> {});
    }

    private static <T> T await(Deadline deadline, Future<T> running, int pollsOfGrace, Runnable meanwhile) {
        try {
            for (int latePolls = 0; latePolls < pollsOfGrace; ) {
                try {
                    return running.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    meanwhile.run();
                    latePolls += deadline.expired() ? 1 : 0;
                }
            }
            running.cancel(true);
            throw new LimitException(Deadline.REACHED);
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
        return new LimitException("the thread was interrupted");
    }

    private static RuntimeException unchecked(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
