package org.tokenswap.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;

/**
 * Splits each price into a toll and a rest, so that a bound on the one adds to a bound on the other. An edge's toll is the most
 * that any color's potential changes along it. Edges without a toll join their ends into a <em>zone</em>.
 *
 * <p>A search then measures its pair potential against the rests, and covers it with the refuted price less the {@link #least} toll.
 */
public final class Tolls {
    /** Limits the search for the least toll, in numbers read or stored. It is fixed, so the bound is the same everywhere. */
    private static final long MAX_WORK = 4_000_000;

    /**
     * How many tokens of each kind are in each zone, at zone times kinds plus kind.
     *
     * @param paid twice the tolls so far
     * @param ahead how far the tokens' potentials lie above the target's
     */
    private record Census(int[] counts, long paid, long ahead, long order) {}

    private final Instance instance;
    private final long[][] rows;
    private final int[] ends;
    private final long[] tolls;

    private Tolls(Instance instance, long[][] rows) {
        this.instance = instance;
        this.rows = rows;
        ends = instance.graph().edgeEnds();
        tolls = new long[ends.length / 2];
        for (long[] row : rows) {
            Arrays.setAll(
                    tolls, edge -> Math.max(tolls[edge], Math.abs(row[ends[2 * edge]] - row[ends[2 * edge + 1]])));
        }
    }

    /** Takes a row for each color of a connected, feasible instance. Empty unless some edge has a toll, and each has a rest. */
    public static Optional<Tolls> of(Instance instance, long[][] rows) {
        Tolls split = new Tolls(instance, rows);
        return Arrays.stream(split.tolls).anyMatch(toll -> toll > 0)
                        && Arrays.stream(split.restPrices()).allMatch(rest -> rest > 0)
                ? Optional.of(split)
                : Optional.empty();
    }

    private long[] restPrices() {
        long[] prices = Prices.byEdge(instance);
        Arrays.setAll(prices, edge -> prices[edge] - tolls[edge]);
        return prices;
    }

    /** Returns the instance with the tolls taken off its prices. */
    public Instance rest() {
        return Prices.with(instance, restPrices());
    }

    /**
     * Returns a bound on the tolls of any solution, by A* over what the zones hold. Tokens move freely within a zone, and colors
     * with the same potential are one kind. A swap lowers the potentials by at most twice its toll, so the first census in the
     * queue gives a bound at any time.
     */
    public long least() {
        int[] zone = zones();
        List<LongArrayList> kinds =
                Arrays.stream(rows).map(LongArrayList::wrap).distinct().toList();
        int[] kind = Arrays.stream(rows)
                .mapToInt(row -> kinds.indexOf(LongArrayList.wrap(row)))
                .toArray();
        int width = kinds.size();
        int[] start = new int[width * (Arrays.stream(zone).max().orElseThrow() + 1)];
        int[] goal = new int[start.length];
        long drop = 0;
        for (int v = 0; v < zone.length; v++) {
            start[zone[v] * width + kind[instance.initial(v)]]++;
            goal[zone[v] * width + kind[instance.target(v)]]++;
            drop += rows[instance.initial(v)][v] - rows[instance.target(v)][v];
        }
        PriorityQueue<Census> open =
                new PriorityQueue<>(Comparator.<Census>comparingLong(census -> census.paid + census.ahead)
                        .thenComparingLong(Census::ahead)
                        .thenComparingLong(Census::order));
        Set<IntArrayList> closed = new HashSet<>();
        Census first = new Census(start, 0, drop, 0);
        for (long work = 0; !Arrays.equals(first.counts, goal); first = open.remove()) {
            if (!closed.add(IntArrayList.wrap(first.counts))) {
                continue;
            }
            for (int edge = 0; edge < tolls.length; edge++) {
                int u = ends[2 * edge];
                int v = ends[2 * edge + 1];
                for (int a = 0; a < width && tolls[edge] > 0; a++) {
                    for (int b = 0; b < width && first.counts[zone[u] * width + a] > 0; b++) {
                        if (++work > MAX_WORK) {
                            return Math.max(0, (first.paid + first.ahead + 1) / 2);
                        } else if (a != b && first.counts[zone[v] * width + b] > 0) {
                            int[] counts = first.counts.clone();
                            counts[zone[u] * width + a]--;
                            counts[zone[v] * width + a]++;
                            counts[zone[v] * width + b]--;
                            counts[zone[u] * width + b]++;
                            long rise = kinds.get(a).getLong(v)
                                    - kinds.get(a).getLong(u)
                                    + kinds.get(b).getLong(u)
                                    - kinds.get(b).getLong(v);
                            work += counts.length + 16;
                            open.add(new Census(counts, first.paid + 2 * tolls[edge], first.ahead + rise, work));
                        }
                    }
                }
            }
        }
        return first.paid / 2;
    }

    /** Numbers the zones from 0, and returns that of each vertex. */
    private int[] zones() {
        int[] zone = IntStream.range(0, instance.vertexCount()).toArray();
        for (int edge = 0; edge < tolls.length; edge++) {
            int kept = zone[ends[2 * edge]];
            int merged = zone[ends[2 * edge + 1]];
            if (tolls[edge] == 0 && kept != merged) {
                Arrays.setAll(zone, v -> zone[v] == merged ? kept : zone[v]);
            }
        }
        int[] names = Arrays.stream(zone).distinct().sorted().toArray();
        return Arrays.stream(zone).map(name -> Arrays.binarySearch(names, name)).toArray();
    }
}
