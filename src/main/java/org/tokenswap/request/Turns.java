package org.tokenswap.request;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tokenswap.limit.Limit;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Options;

/**
 * Says when each item of a batch starts. A run cannot be given more cores halfway, so an item runs alone unless the latest items of
 * its size were all quick. Such items run side by side, and none joins one that turns out slow.
 */
final class Turns {
    private static final Duration MAX_QUICK_TIME = Duration.ofMillis(500);

    /** An item is quick if, sharing the cores with as many others as there are threads, it would need a fifth of its limit. */
    private static final int SHARES_OF_LIMIT = 5;

    /** This many quick items in a row let one more of their size run at a time. */
    private static final int STREAK_PER_PLACE = 4;

    private record Running(long start, boolean shares) {}

    private final int threads;
    private final long quickNanos;
    private final LongSupplier clock;
    private final Map<List<Integer>, Long> streaks = new HashMap<>();
    private final List<Running> running = new ArrayList<>();
    private long started;
    private long delivered;
    private boolean ended;

    Turns(Options options) {
        this(options, System::nanoTime);
    }

    Turns(Options options, LongSupplier clock) {
        this.clock = clock;
        threads = options.threads();
        quickNanos = Collections.min(
                        List.of(MAX_QUICK_TIME, options.timeLimit().dividedBy((long) SHARES_OF_LIMIT * threads)))
                .toNanos();
    }

    /** Does the work on an item when its turn has come. Items are numbered from 0, and start in that order. */
    <T> T take(long number, Item item, Supplier<T> work) {
        List<Integer> size;
        try {
            size = size(item);
        } catch (RuntimeException | Error bug) {
            // The items behind wait for this one to start.
            return take(number, List.of(), () -> {
                throw bug;
            });
        }
        return take(number, size, work);
    }

    private <T> T take(long number, List<Integer> size, Supplier<T> work) {
        Running turn = start(number, size);
        try {
            return work.get();
        } finally {
            finish(turn, size);
        }
    }

    /** Rounds what makes an instance hard, to half a power of two. */
    static List<Integer> size(Item item) {
        return item.peek()
                .map(instance -> LongStream.of(
                        instance.vertexCount(),
                        instance.graph().edgeCount(),
                        instance.colorCount(),
                        IntStream.range(0, instance.vertexCount())
                                .filter(v -> instance.initial(v) != instance.target(v))
                                .count()))
                .orElseGet(() -> LongStream.of(item.characters()))
                .mapToObj(count -> (int) (2 * Math.log1p((double) count) / Math.log(2)))
                .toList();
    }

    private synchronized Running start(long number, List<Integer> size) {
        try {
            while (!ended && !mayStart(number, size)) {
                wait();
            }
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        }
        if (ended) {
            throw Limit.STOPPED.reached("the batch has ended");
        }
        Running turn = new Running(clock.getAsLong(), places(size) > 1);
        running.add(turn);
        started++;
        notifyAll();
        return turn;
    }

    /** An item that runs alone also waits for the delivery of those before it, which in an audit is the other solver's time. */
    synchronized boolean mayStart(long number, List<Integer> size) {
        return number == started
                && (number == delivered
                        || (places(size) > Math.max(1, running.size())
                                && running.stream().allMatch(other -> other.shares && isQuick(other))));
    }

    private long places(List<Integer> size) {
        return Math.min(threads, 1 + streaks.getOrDefault(size, 0L) / STREAK_PER_PLACE);
    }

    private boolean isQuick(Running turn) {
        return clock.getAsLong() - turn.start < quickNanos;
    }

    private synchronized void finish(Running turn, List<Integer> size) {
        running.remove(turn);
        streaks.put(size, isQuick(turn) ? streaks.getOrDefault(size, 0L) + 1 : 0);
        notifyAll();
    }

    synchronized void delivered() {
        delivered++;
        notifyAll();
    }

    /** Sends away the items that wait. */
    synchronized void end() {
        ended = true;
        notifyAll();
    }
}
