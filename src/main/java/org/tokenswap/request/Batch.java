package org.tokenswap.request;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Options;

/**
 * Works through a stream of items in bounded memory and reports them in order.
 *
 * <p>Each item runs once, with all threads and its full limits. {@link Turns} says when.
 *
 * @param <T> finished work on an item
 */
public final class Batch<T> {
    private static final long POLL_MILLIS = 50;
    private static final int WINDOW = 256;
    /** An item takes one more place in the window for each this many characters. */
    private static final int CHARACTERS_PER_PLACE = 4096;

    /** Takes finished work in the order of the items. */
    public interface Sink<T> {
        Exit accept(Item item, T finished) throws IOException;

        /** Hears of an item that failed, after the host has. */
        void failed(Item item, Exit exit, Throwable failure) throws IOException;

        /** Returns a sink that tells {@code output} of failures, but not of those that a stop has caused. */
        static <T> Sink<T> of(Host host, Output<?> output, Delivery<T> delivery) {
            return new Sink<>() {
                @Override
                public Exit accept(Item item, T finished) throws IOException {
                    return delivery.deliver(finished);
                }

                @Override
                public void failed(Item item, Exit exit, Throwable failure) throws IOException {
                    if (!host.stopRequested()) {
                        output.failed(item.name(), exit, failure);
                    }
                }
            };
        }
    }

    /** Makes a report of finished work, and hands it on. */
    public interface Delivery<T> {
        Exit deliver(T finished) throws IOException;
    }

    private record Pending<T>(Item item, int places, Supplier<T> finished) {}

    private final Host host;
    private final Options options;
    private final BiFunction<Item, Options, T> work;
    private final Turns turns;
    private final Semaphore window = new Semaphore(WINDOW);
    private final Queue<Pending<T>> queue = new ConcurrentLinkedQueue<>();
    /** Has a permit for each item in the queue, and one more at the end of the input. */
    private final Semaphore arrived = new Semaphore(0);

    private volatile boolean ended;
    private long enqueued;

    public Batch(Host host, Options options, BiFunction<Item, Options, T> work) {
        this.host = host;
        // Work that runs ahead must not outlive the batch.
        this.options = options.withStop(() -> ended || options.stop().getAsBoolean());
        turns = new Turns(options);
        this.work = work;
    }

    public Exit run(Consumer<Consumer<Item>> items, Sink<T> sink) throws IOException {
        ExecutorService pool = Workers.fixedPool(options.threads());
        Future<Boolean> reading = Workers.start(() -> {
            try {
                items.accept(item -> enqueue(item, pool));
                return true;
            } finally {
                arrived.release();
            }
        });
        Exit exit = Exit.ANSWERED;
        try {
            while (awaitItem(reading)) {
                Pending<T> next = queue.remove();
                exit = exit.or(deliver(next, sink));
                window.release(next.places);
                if (host.stopRequested()) {
                    return exit.or(Exit.UNDECIDED);
                }
                turns.delivered();
            }
            return exit;
        } catch (RuntimeException | OutOfMemoryError e) {
            return exit.or(host.report(e));
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        } finally {
            ended = true;
            turns.end();
            window.release(WINDOW);
            pool.shutdown();
        }
    }

    /** Waits for the next item, and tells whether there is one. */
    private boolean awaitItem(Future<Boolean> reading) throws InterruptedException {
        while (!arrived.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (host.stopRequested()) {
                throw Limit.STOPPED.reached(Deadline.STOPPED);
            }
        }
        if (queue.isEmpty()) {
            Workers.join(reading);
        }
        return !queue.isEmpty();
    }

    private Exit deliver(Pending<T> pending, Sink<T> sink) throws IOException {
        host.oweAnswer(true);
        try {
            return sink.accept(pending.item, pending.finished.get());
        } catch (RuntimeException | OutOfMemoryError e) {
            Exit exit = host.report(e);
            sink.failed(pending.item, exit, e);
            return exit;
        } finally {
            host.oweAnswer(false);
        }
    }

    private void enqueue(Item item, ExecutorService pool) {
        int places = Math.min(WINDOW, 1 + item.characters() / CHARACTERS_PER_PLACE);
        window.acquireUninterruptibly(places);
        if (ended) {
            throw Limit.STOPPED.reached("the batch has ended");
        }
        Supplier<T> finished = () -> work.apply(item, options);
        if (options.threads() > 1) {
            long number = enqueued++;
            Future<T> running = pool.submit(() -> turns.take(number, item, () -> work.apply(item, options)));
            finished = () -> Workers.join(running);
        }
        queue.add(new Pending<>(item, places, finished));
        arrived.release();
    }
}
