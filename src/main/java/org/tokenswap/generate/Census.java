package org.tokenswap.generate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;

/** The distance of every placement from a target, by breadth-first search over an array of ranks. */
public final class Census {
    /** Keeps every distance, at most n(n-1)/2, within a short. */
    private static final int MAX_VERTICES = 256;

    private static final int CHUNK = 1 << 14;
    private static final short UNSEEN = -1;

    private final int[] ends;
    private final int n;
    private final Ranking ranking;
    private final short[] distances;
    private final LongArrayList distribution = LongArrayList.of(1);

    /**
     * Counts the placements of an instance's target colors; its initial placement plays no part.
     *
     * @throws LimitException when time or memory does not suffice
     */
    public Census(Instance instance, Options options) {
        requireFits(instance.graph());
        n = instance.vertexCount();
        ends = instance.graph().edgeEnds();
        ranking = new Ranking(
                Groups.sizes(instance.target(), instance.colorCount()),
                Math.min(options.memoryLimit() / 2, 2_000_000_000));
        distances = new short[ranking.size()];
        Arrays.fill(distances, UNSEEN);
        distances[ranking.rank(instance.target())] = 0;
        Deadline deadline = Deadline.of(options);
        int lanes = distances.length < 8 * CHUNK ? 1 : options.threads();
        for (long unseen = distances.length - 1L; unseen > 0; unseen -= distribution.topLong()) {
            short level = (short) (distribution.size() - 1);
            boolean backwards = unseen < 2 * distribution.topLong();
            AtomicInteger chunks = new AtomicInteger();
            Workers.inLanes(lanes, lane -> {
                for (long from = (long) CHUNK * chunks.getAndIncrement();
                        from < distances.length;
                        from = (long) CHUNK * chunks.getAndIncrement()) {
                    deadline.check();
                    expand((int) from, (int) Math.min(from + CHUNK, distances.length), level, backwards);
                }
            });
            long found = count(level + 1);
            if (found == 0) {
                break;
            }
            distribution.add(found);
        }
    }

    public static void requireFits(Graph graph) {
        if (graph.vertexCount() > MAX_VERTICES) {
            throw new LimitException("a census takes at most " + MAX_VERTICES + " vertices");
        }
    }

    /**
     * Finds the next level, from this one or, when few are left, from the unseen placements, which may stop at their first
     * hit. Threads race only to write the same value.
     */
    private void expand(int from, int to, short level, boolean backwards) {
        int[] placement = new int[n];
        int[] stocks = new int[n];
        int[] remainders = new int[n + 1];
        int[] neighbors = new int[ends.length / 2];
        short next = (short) (level + 1);
        for (int rank = from; rank < to; rank++) {
            if (distances[rank] != (backwards ? UNSEEN : level)) {
                continue;
            }
            ranking.unrank(rank, placement, stocks, remainders);
            for (int edge = 0; edge < neighbors.length; edge++) {
                int u = ends[2 * edge];
                int v = ends[2 * edge + 1];
                IntArrays.swap(placement, u, v);
                neighbors[edge] = rank - remainders[u] + ranking.share(placement, u, v, stocks[u]) + remainders[v + 1];
                IntArrays.swap(placement, u, v);
                if (backwards && distances[neighbors[edge]] == level) {
                    distances[rank] = next;
                    break;
                }
            }
            // In a loop of their own, the cache misses overlap.
            for (int edge = 0; !backwards && edge < neighbors.length; edge++) {
                if (distances[neighbors[edge]] == UNSEEN) {
                    distances[neighbors[edge]] = next;
                }
            }
        }
    }

    private long count(int level) {
        int count = 0;
        for (short distance : distances) {
            count += distance == level ? 1 : 0;
        }
        return count;
    }

    /** Returns how many placements lie at distance 0, 1, 2 and so on. */
    public List<Long> distribution() {
        return List.copyOf(distribution);
    }

    /** Returns the number of placements, those that cannot reach the target included. */
    public int size() {
        return distances.length;
    }

    /** Returns the distance of the placement with a rank, or -1 when it cannot reach the target. */
    public int distance(int rank) {
        return distances[rank];
    }

    public int[] placement(int rank) {
        int[] placement = new int[n];
        ranking.unrank(rank, placement, new int[n], new int[n]);
        return placement;
    }

    /** Returns the first placement at the greatest distance. */
    public int[] farthest() {
        return placement(IntStream.range(0, size())
                .filter(rank -> distances[rank] == distribution.size() - 1)
                .findFirst()
                .orElseThrow());
    }
}
