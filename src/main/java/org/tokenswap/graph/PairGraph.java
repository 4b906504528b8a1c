package org.tokenswap.graph;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** A directed multigraph on colors, without loops. Arcs are numbered in the order of their ends. Immutable. */
public final class PairGraph {
    private final int[] first;
    private final long[] ends;
    private final int[] counts;

    private PairGraph(int colorCount, Long2IntOpenHashMap arcs) {
        ends = arcs.keySet()
                .longStream()
                .filter(key -> arcs.get(key) > 0)
                .sorted()
                .toArray();
        counts = Arrays.stream(ends).mapToInt(arcs::get).toArray();
        first = new int[colorCount + 1];
        for (int arc = 0; arc < ends.length; arc++) {
            first[from(arc) + 1]++;
        }
        for (int color = 0; color < colorCount; color++) {
            first[color + 1] += first[color];
        }
    }

    /** Has one copy of an arc for each position of the two arrays. */
    static PairGraph of(int colorCount, int[] from, int[] to) {
        Long2IntOpenHashMap arcs = new Long2IntOpenHashMap();
        for (int i = 0; i < from.length; i++) {
            arcs.addTo(key(from[i], to[i]), 1);
        }
        return new PairGraph(colorCount, arcs);
    }

    private static long key(int from, int to) {
        return ((long) from << 32) + to;
    }

    public int colorCount() {
        return first.length - 1;
    }

    public int arcCount() {
        return ends.length;
    }

    /** Returns the first arc out of a color; the last is just before {@code first(color + 1)}. */
    public int first(int color) {
        return first[color];
    }

    public int from(int arc) {
        return (int) (ends[arc] >> 32);
    }

    public int to(int arc) {
        return (int) ends[arc];
    }

    public int count(int arc) {
        return counts[arc];
    }

    public int[] counts() {
        return counts.clone();
    }

    /** Returns the arc between two colors, or a negative number. */
    public int find(int from, int to) {
        return Arrays.binarySearch(ends, key(from, to));
    }

    /** Returns the graph with other counts; an arc with none is gone. */
    public PairGraph withCounts(int[] newCounts) {
        return new PairGraph(colorCount(), new Long2IntOpenHashMap(ends, newCounts));
    }

    /** Replaces a copy each of two consecutive arcs by a shortcut, or by nothing when they form a cycle. */
    public PairGraph joined(int arc, int next) {
        Long2IntOpenHashMap arcs = new Long2IntOpenHashMap(ends, counts);
        arcs.addTo(ends[arc], -1);
        arcs.addTo(ends[next], -1);
        arcs.addTo(key(from(arc), to(next)), from(arc) == to(next) ? 0 : 1);
        return new PairGraph(colorCount(), arcs);
    }

    /** Returns the counts that are left when each arc cancels against its reverse as often as it can. */
    public int[] countsWithoutTwoCycles() {
        int[] left = counts.clone();
        for (int arc = 0; arc < left.length; arc++) {
            int reverse = find(to(arc), from(arc));
            left[arc] -= reverse < 0 ? 0 : Math.min(counts[arc], counts[reverse]);
        }
        return left;
    }
}
