package org.tokenswap.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;

/**
 * Works through a stream of items in bounded memory and reports them in order.
 *
 * <p>Items ahead are tried side by side, each briefly and on one thread. One that needs longer is run again alone, with
 * all threads and its full time limit, so its answer does not depend on its neighbors.
 */
final class Batch {
    private static final Duration TRIAL_TIME = Duration.ofMillis(500);
    private static final long POLL_MILLIS = 50;
    private static final int WINDOW = 256;
    /** An item takes one more place in the window for each this many characters. */
    private static final int CHARACTERS_PER_PLACE = 4096;

    /** The work on one item. It may be run twice, so it leaves any lasting effect to its outcome. */
    interface Work extends BiFunction<Item, Options, Outcome> {}

    /** Finished work. Outcomes are committed once each, in order. */
    interface Outcome {
        Report commit();
    }

    /** Takes outcomes in order, and commits them. */
    interface Sink {
        Exit accept(Item item, Outcome outcome) throws IOException;

        /** Hears of an item that failed, after the user has. */
        default void failed(Item item, Exit exit, Throwable failure) throws IOException {}
    }

    private record Pending(Item item, int places, Future<Optional<Outcome>> trial) {}

    private final Terminal terminal;
    private final Options options;
    private final Work work;
    private final ReadWriteLock cores = new ReentrantReadWriteLock(true);
    private final Semaphore window = new Semaphore(WINDOW);
    private final Queue<Pending> queue = new ConcurrentLinkedQueue<>();
    /** Has a permit for each item in the queue, and one more at the end of the input. */
    private final Semaphore arrived = new Semaphore(0);

    private volatile boolean ended;
    private boolean first = true;

    Batch(Terminal terminal, Options options, Work work) {
        this.terminal = terminal;
        this.options = options;
        this.work = work;
    }

    Exit run(Consumer<Consumer<Item>> items, Sink sink) throws IOException {
        ExecutorService trials = Workers.fixedPool(options.threads());
        Future<Boolean> reading = Workers.start(() -> {
            try {
                items.accept(item -> enqueue(item, trials));
                return true;
            } finally {
                arrived.release();
            }
        });
        Exit exit = Exit.ANSWERED;
        try {
            while (awaitItem(reading)) {
                Pending next = queue.remove();
                exit = exit.or(deliver(next, sink));
                window.release(next.places);
                if (terminal.stopRequested()) {
                    return exit.or(Exit.UNDECIDED);
                }
            }
            return exit;
        } catch (RuntimeException | OutOfMemoryError e) {
            return exit.or(terminal.report(e));
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        } finally {
            ended = true;
            window.release(WINDOW);
            trials.shutdown();
        }
    }

    /** Waits for the next item, and tells whether there is one. */
    private boolean awaitItem(Future<Boolean> reading) throws InterruptedException {
        while (!arrived.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (terminal.stopRequested()) {
                throw new LimitException(Deadline.STOPPED);
            }
        }
        if (queue.isEmpty()) {
            Workers.join(reading);
        }
        return !queue.isEmpty();
    }

    private Exit deliver(Pending pending, Sink sink) throws IOException {
        terminal.shutdown.oweAnswer(true);
        try {
            return sink.accept(pending.item, finish(pending));
        } catch (RuntimeException | OutOfMemoryError e) {
            Exit exit = terminal.report(e);
            sink.failed(pending.item, exit, e);
            return exit;
        } finally {
            terminal.shutdown.oweAnswer(false);
        }
    }

    private void enqueue(Item item, ExecutorService trials) {
        int places = Math.min(WINDOW, 1 + item.characters() / CHARACTERS_PER_PLACE);
        window.acquireUninterruptibly(places);
        if (ended) {
            throw new LimitException("the batch has ended");
        }
        boolean tried = !first && places < WINDOW && options.threads() > 1;
        first = false;
        Future<Optional<Outcome>> trial =
                tried ? trials.submit(() -> attempt(item)) : CompletableFuture.completedFuture(Optional.empty());
        queue.add(new Pending(item, places, trial));
        arrived.release();
    }

    private Optional<Outcome> attempt(Item item) {
        cores.readLock().lock();
        try {
            Duration time = Collections.min(List.of(TRIAL_TIME, options.timeLimit()));
            Deadline trial = Deadline.of(options.withTimeLimit(time));
            if (ended) {
                return Optional.empty();
            }
            Outcome outcome = work.apply(item, options.withThreads(1).withStop(trial::expired));
            return trial.expired() ? Optional.empty() : Optional.of(outcome);
        } catch (LimitException | OutOfMemoryError e) {
            return Optional.empty();
        } finally {
            cores.readLock().unlock();
        }
    }

    private Outcome finish(Pending pending) {
        Optional<Outcome> tried = Workers.join(pending.trial);
        if (tried.isPresent()) {
            return tried.get();
        }
        cores.writeLock().lock();
        try {
            return work.apply(pending.item, options);
        } finally {
            cores.writeLock().unlock();
        }
    }
}
