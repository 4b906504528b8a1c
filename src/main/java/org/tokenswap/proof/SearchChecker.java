package org.tokenswap.proof;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Placements;
import org.tokenswap.graph.PricedDistances;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;

/**
 * Redoes the last refutation of a search, as plainly as is fast enough. It shares no code with the solver's search.
 *
 * <p>Of the cheapest solutions, take the first in the order of their edges' numbers. If it costs at most the limit, this search
 * follows it to the target, as it passes each rule: it swaps no equal colors, and no two tokens twice; no swap of it could move
 * ahead of a higher edge past swaps that it does not touch; no earlier way reaches one of its placements as cheaply; and what is
 * left of it always pays for the potentials that are left. Where the rows leave room for it, the pair potential is paid from what
 * the {@link Tolls} leave.
 */
public final class SearchChecker {
    private static final int MAX_EDGES = 8192;
    private static final int MAX_VERTICES = 2048;
    private static final long MAX_VALUE = 1L << 54;

    /** A search under a pair potential is dealt to this many lanes at this depth. Both are fixed, so its size is the same everywhere. */
    private static final int LANES = 8;

    private static final int SPLIT_DEPTH = 7;
    private static final int TABLE_BYTES = 1 << 22;

    /** Keeps the recursion within an ordinary stack. */
    private static final int MAX_DEPTH = 2000;

    private static final int NODES_PER_POLL = 1024;

    private final Instance instance;
    private final Evidence.Search evidence;
    private final Runnable poll;
    private final int[] ends;
    private final long[] prices;
    private final long[][] rows;

    /** By edge, a bit for each edge that shares a vertex with it. */
    private final long[][] touching;

    private final int words;
    private final int maxSwaps;
    private final @Nullable PairField pairs;

    /** The pair potential's slack at the start. */
    private final long firstSlack;

    private final AtomicLong nodes = new AtomicLong();
    private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();

    private SearchChecker(Instance instance, Evidence.Search evidence, Runnable poll) {
        int n = instance.vertexCount();
        Rejection.require(
                n <= MAX_VERTICES && instance.graph().edgeCount() <= MAX_EDGES, "the graph is too large for a search");
        Rejection.require(
                evidence.maxPrice() >= 0 && evidence.maxPrice() < MAX_VALUE, "the refuted value is out of range");
        Rejection.require(
                evidence.rows().length == instance.colorCount(), "the search needs a potential for each color");
        this.instance = instance;
        this.evidence = evidence;
        this.poll = poll;
        ends = instance.graph().edgeEnds();
        prices = Prices.byEdge(instance);
        maxSwaps = n * (n - 1) / 2;
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        rows = IntStream.range(0, targets.length)
                .mapToObj(color -> evidence.rows()[color].length == 0
                        ? PricedDistances.from(instance, targets[color])
                        : valid(evidence.rows()[color]))
                .toArray(long[][]::new);
        words = (prices.length + 63) / 64;
        touching = new long[prices.length][words];
        for (int[] incident : Groups.byKey(ends, n)) {
            for (int end : incident) {
                Arrays.stream(incident).forEach(other -> touching[end / 2][other / 2 / 64] |= 1L << (other / 2));
            }
        }
        Evidence.Pairs tables = evidence.pairs();
        Optional<Tolls> tolls = tables == null ? Optional.empty() : Tolls.of(instance, rows);
        Instance rest = tolls.map(Tolls::rest).orElse(instance);
        pairs = tables == null ? null : new PairField(rest, new PairPotential(rest, tables));
        firstSlack = pairs == null
                ? 0
                : pairs.slack(Math.max(
                        0, evidence.maxPrice() - tolls.map(Tolls::least).orElse(0L)));
    }

    private long[] valid(long[] row) {
        Rejection.require(
                row.length == instance.vertexCount()
                        && Arrays.stream(row).allMatch(value -> value > -MAX_VALUE && value < MAX_VALUE),
                "a potential does not fit the instance");
        Rejection.require(
                IntStream.range(0, ends.length).allMatch(end -> row[ends[end]] - row[ends[end ^ 1]] <= prices[end / 2]),
                "a potential changes by more than an edge's price");
        return row;
    }

    /**
     * Returns the placements that it took to see that a connected, feasible instance has no solution within the evidence's price.
     *
     * @throws Rejection when there is one, or when it takes more placements than the evidence states
     */
    public static long refute(Instance given, Evidence.Search evidence, Runnable poll) {
        SearchChecker checker =
                new SearchChecker(evidence.backwards() ? Placements.reversed(given) : given, evidence, poll);
        int lanes = checker.pairs == null ? 1 : LANES;
        IntStream.range(0, lanes).parallel().forEach(lane -> {
            try {
                checker.new Lane(lane, lanes).run();
            } catch (RuntimeException e) {
                checker.failure.compareAndSet(null, e);
            }
        });
        RuntimeException failure = checker.failure.get();
        if (failure != null) {
            throw failure;
        }
        return checker.nodes.get();
    }

    private void count(long visited) {
        poll.run();
        Rejection.require(failure.get() == null, "another lane has failed");
        Rejection.require(
                nodes.addAndGet(visited) <= evidence.nodes(), "the search is larger than the certificate states");
    }

    /** All lanes walk the top of the tree alike, and each takes its own share of the subtrees below. */
    private final class Lane {
        private final int lane;
        private final int lanes;
        private final int[] colors = instance.initial();
        private final int[] target = instance.target();
        private final SeenPlacements seen;

        // By depth: the edges that may come next, and the pair potential's field.
        private final List<long[]> awake = new ArrayList<>();
        private final List<int[]> fields = new ArrayList<>();

        private long subtrees;
        private long visited;

        Lane(int lane, int lanes) {
            this.lane = lane;
            this.lanes = lanes;
            // A pair potential leaves few repeats, and a large table would only slow the search.
            seen = new SeenPlacements(colors, instance.colorCount(), pairs == null ? TABLE_BYTES : TABLE_BYTES >> 6);
        }

        void run() {
            long moves = 0;
            for (int v = 0; v < colors.length; v++) {
                moves += rows[colors[v]][v] - rows[target[v]][v];
            }
            long[] all = new long[words];
            IntStream.range(0, prices.length).forEach(edge -> all[edge / 64] |= 1L << edge);
            awake.add(all);
            fields.add(pairs == null ? new int[0] : pairs.of(colors));
            visit(0, evidence.maxPrice(), moves, firstSlack);
            count(visited % NODES_PER_POLL);
        }

        /**
         * Searches on from the current placement.
         *
         * @param left the price that may still be spent
         * @param moves how far the tokens' potentials lie above the target's; a swap lowers that by at most twice its price
         * @param slack by how much the remaining swaps may fall short of lowering the pair potential in full
         */
        private void visit(int depth, long left, long moves, long slack) {
            Rejection.require(
                    moves != 0 || !Arrays.equals(colors, target),
                    "the search finds a solution within the refuted value");
            if (++visited % NODES_PER_POLL == 0) {
                count(NODES_PER_POLL);
            }
            boolean shared = lanes > 1 && depth <= SPLIT_DEPTH;
            if (depth == maxSwaps
                    || (shared ? depth == SPLIT_DEPTH && subtrees++ % lanes != lane : seen.hadAsMuch(left))) {
                return;
            } else if (awake.size() == depth + 1) {
                Rejection.require(depth < MAX_DEPTH, "the search is too deep");
                awake.add(new long[words]);
                fields.add(new int[fields.get(0).length]);
            }
            long[] edges = awake.get(depth);
            int[] field = fields.get(depth);
            for (int word = 0; word < words; word++) {
                for (long bits = edges[word]; bits != 0; bits &= bits - 1) {
                    int edge = 64 * word + Long.numberOfTrailingZeros(bits);
                    int u = ends[2 * edge];
                    int v = ends[2 * edge + 1];
                    int a = colors[u];
                    int b = colors[v];
                    long leftAfter = left - prices[edge];
                    long slackAfter = pairs == null ? 0 : slack - pairs.shortfall(field, edge, a, b);
                    if (a == b || leftAfter < 0 || slackAfter < 0) {
                        continue;
                    }
                    long movesAfter = moves + rows[a][v] - rows[a][u] + rows[b][u] - rows[b][v];
                    if (movesAfter <= 2 * leftAfter) {
                        wake(edges, edge, awake.get(depth + 1));
                        if (pairs != null) {
                            pairs.advance(field, fields.get(depth + 1), edge, a, b);
                        }
                        swap(u, v);
                        visit(depth + 1, leftAfter, movesAfter, slackAfter);
                        swap(u, v);
                    }
                }
            }
        }

        /** After a swap may come the higher edges that could have come before it, and those beside it. */
        private void wake(long[] before, int edge, long[] after) {
            for (int word = 0; word < words; word++) {
                long higher = word == edge / 64 ? -1L << edge : word > edge / 64 ? -1L : 0;
                after[word] = (before[word] & higher) | touching[edge][word];
            }
            after[edge / 64] &= ~(1L << edge);
        }

        private void swap(int u, int v) {
            seen.change(u, colors[u] ^ colors[v]);
            seen.change(v, colors[u] ^ colors[v]);
            IntArrays.swap(colors, u, v);
        }
    }
}
