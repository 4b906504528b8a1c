package org.tokenswap.solver.approx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Edges by how much their swap helps, roughly in order. A heap took half the time of a sort on 10,000 vertices. */
final class EdgeQueue {
    /** Gains that differ in these last bits alone count as equal. */
    private static final int BLUR = 3;

    private static final int ABSENT = -1;

    /** By rank, edges that had it at some time. */
    private final List<IntArrayList> buckets = new ArrayList<>();

    private final BitSet filled = new BitSet();
    private final int[] rankOf;

    EdgeQueue(int edges) {
        rankOf = new int[edges];
        Arrays.fill(rankOf, ABSENT);
    }

    /** An edge without a gain leaves the queue. */
    void set(int edge, int gain) {
        int rank = gain > 0 ? gain >> BLUR : ABSENT;
        if (rank != rankOf[edge] && rank != ABSENT) {
            while (buckets.size() <= rank) {
                buckets.add(new IntArrayList());
            }
            buckets.get(rank).add(edge);
            filled.set(rank);
        }
        rankOf[edge] = rank;
    }

    /** Removes and returns an edge of the highest rank, or -1. */
    int poll() {
        while (!filled.isEmpty()) {
            int rank = filled.length() - 1;
            int edge = buckets.get(rank).popInt();
            filled.set(rank, !buckets.get(rank).isEmpty());
            if (rankOf[edge] == rank) {
                rankOf[edge] = ABSENT;
                return edge;
            }
        }
        return ABSENT;
    }
}
