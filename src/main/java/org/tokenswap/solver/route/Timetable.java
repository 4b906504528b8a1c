package org.tokenswap.solver.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;

/** Collects swaps, each in the first round in which both its vertices are free. It leaves out the swaps of equal colors. */
final class Timetable {
    static final int MAX_SWAPS = 20_000_000;

    final Deadline deadline;
    private final int[] colors;
    private final int[] freeFrom;
    private final IntArrayList swaps = new IntArrayList();
    private final long maxSwaps;

    Timetable(Job job) {
        deadline = job.deadline();
        colors = job.instance().initial();
        freeFrom = new int[colors.length];
        maxSwaps = Math.min(MAX_SWAPS, job.options().memoryLimit() / 40);
    }

    int freeFrom(int vertex) {
        return freeFrom[vertex];
    }

    void swap(int u, int v) {
        if (colors[u] == colors[v]) {
            return;
        } else if (swaps.size() / 2 >= maxSwaps) {
            throw Limit.SIZE.reached("a schedule has more than " + maxSwaps + " swaps");
        }
        IntArrays.swap(colors, u, v);
        freeFrom[u] = Math.max(freeFrom[u], freeFrom[v]) + 1;
        freeFrom[v] = freeFrom[u];
        swaps.add(u);
        swaps.add(v);
    }

    SwapSequence sequence() {
        return SwapSequence.of(swaps.toIntArray());
    }
}
