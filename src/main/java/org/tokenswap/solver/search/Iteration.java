package org.tokenswap.solver.search;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.SwapSequence;

/** One round of IDA*: looks for a solution of at most a given price, on several threads, within a number of nodes. */
final class Iteration {
    static final long UNLIMITED = 1L << 56;

    private static final long MAX_TABLE_BYTES = 1L << 28;
    /** A pair potential leaves few transpositions, and a table that outgrows the cache would halve the speed. */
    private static final int CACHED_TABLE_BYTES = 1 << 16;

    private static final int SPLIT_DEPTH = 7;
    private static final int TABLE_BYTES_PER_NODE = 16;

    private final long firstLimit;
    private volatile long limit;
    private final int threads;
    private final long maxNodes;
    private final Deadline deadline;
    private final AtomicLong nodes = new AtomicLong();
    private final AtomicLong subtrees = new AtomicLong();
    private volatile int @Nullable [] solution;
    private volatile boolean cutShort;
    private volatile boolean over;
    private final AtomicLong leastCut = new AtomicLong(Long.MAX_VALUE);

    Iteration(long limit, int threads, long maxNodes, Deadline deadline) {
        firstLimit = limit;
        this.limit = limit;
        this.threads = threads;
        this.maxNodes = maxNodes;
        this.deadline = deadline;
    }

    /** Returns a solution if one was found. Without one, {@link #wasCutShort} tells whether there may be one. */
    Optional<SwapSequence> run(SearchSpace space, Heuristics heuristics, long memoryLimit) {
        long useful = heuristics.pairs() == null ? MAX_TABLE_BYTES : (long) threads * CACHED_TABLE_BYTES;
        long affordable = Math.min(memoryLimit / 4, TABLE_BYTES_PER_NODE * maxNodes);
        long tableBytes = Math.min(useful, affordable) / threads;
        Workers.inLanes(threads, lane -> new DepthFirstSearch(this, space, heuristics, tableBytes).run());
        return Optional.ofNullable(solution)
                .map(edges -> SwapSequence.of(IntStream.range(0, 2 * edges.length)
                        .map(i -> space.ends[2 * edges[i / 2] + i % 2])
                        .toArray()));
    }

    boolean wasCutShort() {
        return cutShort;
    }

    long nodes() {
        return nodes.get();
    }

    long firstLimit() {
        return firstLimit;
    }

    /** Returns the price to stay within, which each {@linkplain #improve improvement} lowers. */
    long limit() {
        return limit;
    }

    /** Returns the depth whose subtrees are shared out among the threads. */
    int splitDepth() {
        return threads == 1 ? 0 : SPLIT_DEPTH;
    }

    long nextSubtree() {
        return subtrees.getAndIncrement();
    }

    void found(int[] edges) {
        solution = edges;
        over = true;
    }

    /** Keeps a solution, and lets the search go on for a cheaper one. */
    synchronized void improve(int[] edges, long price) {
        if (price <= limit) {
            solution = edges;
            limit = price - 1;
            cut(price);
        }
    }

    void cut(long price) {
        leastCut.accumulateAndGet(price, Math::min);
    }

    /** Returns a lower bound, after a whole search that {@linkplain SearchSpace#measuresCuts measures its cuts}. */
    long leastCut() {
        return leastCut.get();
    }

    void count(int visited) {
        nodes.addAndGet(visited);
    }

    /** Counts nodes, and tells a thread whether it must stop. */
    boolean spend(int visited) {
        if (nodes.addAndGet(visited) > maxNodes || over || deadline.expired()) {
            cutShort = true;
        }
        return cutShort;
    }
}
