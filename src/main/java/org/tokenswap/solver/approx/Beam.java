package org.tokenswap.solver.approx;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.bound.PairTable;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;

/** Breadth-first search that keeps only those placements of each level that a pair potential likes best. */
final class Beam {
    private final Instance instance;
    private final PairTable pairs;
    private final int width;
    private final int[] ends;
    private final int[] start;
    private final int[][] distances;
    private final int[] field;

    Beam(Instance instance, PairTable pairs, int width) {
        this.instance = instance;
        this.pairs = pairs;
        this.width = width;
        ends = instance.graph().edgeEnds();
        start = instance.initial();
        distances = Stream.of(Groups.byKey(instance.target(), instance.colorCount()))
                .map(set -> Distances.from(instance.graph(), set))
                .toArray(int[][]::new);
        field = pairs.newField();
    }

    /**
     * Writes, for each edge, how its swap would change the score. Far from good solutions the potential may be too low, so it never counts for
     * less than the distances to go.
     */
    private void weigh(int[] placement, int[] changes) {
        long perMove = pairs.unit() / 2;
        pairs.fill(field, placement);
        long excess = pairs.excess(field, placement);
        long moves = 0;
        for (int v = 0; v < placement.length; v++) {
            moves += distances[placement[v]][v];
        }
        long score = Math.max(excess, perMove * moves);
        for (int edge = 0; edge < changes.length; edge++) {
            int u = ends[2 * edge];
            int v = ends[2 * edge + 1];
            int a = placement[u];
            int b = placement[v];
            long movesAfter = moves + distances[a][v] - distances[a][u] + distances[b][u] - distances[b][v];
            changes[edge] = (int) (Math.max(excess + pairs.change(field, edge, a, b), perMove * movesAfter) - score);
        }
    }

    /** The placements of one level, each with its score, its hash and its number of wrong vertices. */
    private record Level(int[][] placements, long[] scores, long[] hashes, int[] wrong) {
        Level(int width, int n) {
            this(new int[width][n], new long[width], new long[width], new int[width]);
        }
    }

    /**
     * Looks for a solution of fewer than {@code toBeat} swaps.
     *
     * @param focused whether a placement tries only its best swap and those that share a vertex with it. On sparse graphs that
     *     keeps the beam from filling up with the orders of independent swaps.
     */
    Optional<SwapSequence> search(long toBeat, boolean focused, Deadline deadline) {
        int edges = ends.length / 2;
        Level level = new Level(width, start.length);
        Level next = new Level(width, start.length);
        System.arraycopy(start, 0, level.placements[0], 0, start.length);
        level.wrong[0] = (int)
                IntStream.range(0, start.length).map(v -> wrong(v, start[v])).sum();
        // The levels of two steps back are enough to keep the search from going to and fro.
        LongOpenHashSet[] recent = {new LongOpenHashSet(width), new LongOpenHashSet(width), new LongOpenHashSet(width)};
        List<int[]> origins = new ArrayList<>();
        int[] changes = new int[edges];
        long[] candidates = new long[width * edges];
        for (int size = 1; size > 0 && origins.size() + 1 < toBeat; ) {
            deadline.check();
            int count = 0;
            for (int parent = 0; parent < size; parent++) {
                int[] placement = level.placements[parent];
                weigh(placement, changes);
                int focus = focused ? bestEdge(placement, changes) : -1;
                for (int edge = 0; edge < edges; edge++) {
                    if (differs(placement, edge) && (focus < 0 || touch(edge, focus))) {
                        long behindBest = level.scores[parent] - level.scores[0] + changes[edge];
                        candidates[count++] = (behindBest << 32) + parent * (long) edges + edge;
                    }
                }
            }
            LongOpenHashSet current = recent[origins.size() % 3];
            current.clear();
            int[] origin = new int[width];
            origins.add(origin);
            size = 0;
            for (int i = 0, sorted = 0; i < count && size < width; i++) {
                sorted = i == sorted ? sortNext(candidates, i, count) : sorted;
                origin[size] = (int) candidates[i];
                int parent = origin[size] / edges;
                int u = ends[2 * (origin[size] % edges)];
                int v = ends[2 * (origin[size] % edges) + 1];
                int a = level.placements[parent][u];
                int b = level.placements[parent][v];
                long hash = level.hashes[parent] ^ key(u, a) ^ key(v, b) ^ key(u, b) ^ key(v, a);
                if (recent[origins.size() % 3].contains(hash)
                        || recent[(origins.size() + 1) % 3].contains(hash)
                        || !current.add(hash)) {
                    continue;
                }
                System.arraycopy(level.placements[parent], 0, next.placements[size], 0, start.length);
                IntArrays.swap(next.placements[size], u, v);
                next.scores[size] = candidates[i] >> 32;
                next.hashes[size] = hash;
                next.wrong[size] = level.wrong[parent] - wrong(u, a) - wrong(v, b) + wrong(u, b) + wrong(v, a);
                if (next.wrong[size] == 0) {
                    return Optional.of(trace(origins, size));
                }
                size++;
            }
            Level done = level;
            level = next;
            next = done;
        }
        return Optional.empty();
    }

    private boolean differs(int[] placement, int edge) {
        return placement[ends[2 * edge]] != placement[ends[2 * edge + 1]];
    }

    private int bestEdge(int[] placement, int[] changes) {
        int best = -1;
        for (int edge = 0; edge < changes.length; edge++) {
            best = (best < 0 || changes[edge] < changes[best]) && differs(placement, edge) ? edge : best;
        }
        return best;
    }

    private boolean touch(int edge, int other) {
        int u = ends[2 * other];
        int v = ends[2 * other + 1];
        return ends[2 * edge] == u || ends[2 * edge] == v || ends[2 * edge + 1] == u || ends[2 * edge + 1] == v;
    }

    /** Sorts the next few candidates into place, as most of the rest are never needed. Returns where they end. */
    private int sortNext(long[] candidates, int from, int to) {
        int end = from;
        long threshold = Long.MAX_VALUE;
        if (to - from > 4 * width && to - from > 256) {
            long[] sample = new long[64];
            Arrays.setAll(sample, i -> candidates[from + (int) (i * 2654435761L % (to - from))]);
            Arrays.sort(sample);
            threshold = sample[(int) (64L * 3 * width / (to - from))];
        }
        for (int i = from; i < to; i++) {
            if (candidates[i] <= threshold) {
                LongArrays.swap(candidates, i, end++);
            }
        }
        Arrays.sort(candidates, from, end);
        return end;
    }

    private int wrong(int vertex, int token) {
        return token == instance.target(vertex) ? 0 : 1;
    }

    private long key(int vertex, int token) {
        return HashCommon.murmurHash3((long) vertex * distances.length + token + 1);
    }

    private SwapSequence trace(List<int[]> origins, int last) {
        int edges = ends.length / 2;
        int[] swaps = new int[2 * origins.size()];
        for (int depth = origins.size() - 1, index = last; depth >= 0; depth--) {
            System.arraycopy(ends, 2 * (origins.get(depth)[index] % edges), swaps, 2 * depth, 2);
            index = origins.get(depth)[index] / edges;
        }
        return SwapSequence.of(swaps);
    }
}
