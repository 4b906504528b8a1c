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

/** Breadth-first search that keeps only the most promising placements of each level. */
final class Beam {
    /** Judges placements; lower is closer to the target. */
    private interface Guide {
        /** Writes, for each edge, how its swap would change the score. */
        void changes(int[] placement, int[] changes);
    }

    private final int[] ends;
    private final int[] start;
    private final int width;
    private final Guide guide;
    private final int[] colorOf;
    private final int[] target;

    /**
     * Prepares a search over tokens, which the guide may tell apart more finely than by color.
     *
     * @param start the token on each vertex
     * @param colorOf the color of each token
     */
    private Beam(int[] ends, int[] start, int[] colorOf, int[] target, Guide guide, int width) {
        this.ends = ends;
        this.start = start;
        this.colorOf = colorOf;
        this.target = target;
        this.guide = guide;
        this.width = width;
    }

    static Beam byStrain(Destinations destinations, Strain strain, int width) {
        Instance instance = destinations.instance();
        int[] ends = instance.graph().edgeEnds();
        Guide guide = (placement, changes) -> {
            for (int edge = 0; edge < changes.length; edge++) {
                changes[edge] = strain.change(placement, ends[2 * edge], ends[2 * edge + 1]);
            }
        };
        return new Beam(ends, destinations.start(), instance.target(), instance.target(), guide, width);
    }

    /** Far from good solutions the potential may be too low, so it never counts for less than the distances to go. */
    static Beam byPairs(Instance instance, PairTable pairs, int width) {
        int[] ends = instance.graph().edgeEnds();
        int[] target = instance.target();
        int[][] distances = Stream.of(Groups.byKey(target, instance.colorCount()))
                .map(set -> Distances.from(instance.graph(), set))
                .toArray(int[][]::new);
        long perMove = pairs.unit() / 2;
        int[] field = pairs.newField();
        Guide guide = (placement, changes) -> {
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
                changes[edge] =
                        (int) (Math.max(excess + pairs.change(field, edge, a, b), perMove * movesAfter) - score);
            }
        };
        return new Beam(
                ends,
                instance.initial(),
                IntStream.range(0, instance.colorCount()).toArray(),
                target,
                guide,
                width);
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
                guide.changes(placement, changes);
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
        return colorOf[placement[ends[2 * edge]]] != colorOf[placement[ends[2 * edge + 1]]];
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
        return colorOf[token] == target[vertex] ? 0 : 1;
    }

    private long key(int vertex, int token) {
        return HashCommon.murmurHash3((long) vertex * colorOf.length + colorOf[token] + 1);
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
