package org.tokenswap.solver.approx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.BitSet;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;

/**
 * The happy-swap algorithm of Miltzow et al., led by a {@link Strain}.
 *
 * <p>It takes the swap that lowers the strain most. When none does, it follows the vertices that tokens want to step on.
 * That ends in a cycle, along which all tokens advance together, or at a token that is home and must make way.
 */
final class HappySwaps {
    private final Instance instance;
    private final Strain strain;
    private final int[] tokens;
    private final int[] ends;
    private final int[][] incident;
    /** Edges whose swap lowers the strain, as change and edge in one long. Stale entries are skipped. */
    private final LongHeapPriorityQueue helpful = new LongHeapPriorityQueue();

    private final IntArrayList swaps = new IntArrayList();
    private final int[] positionInWalk;
    private int scan;

    private HappySwaps(Destinations destinations, Strain strain) {
        this.instance = destinations.instance();
        this.strain = strain;
        tokens = destinations.start().clone();
        ends = instance.graph().edgeEnds();
        incident = Groups.byKey(ends, tokens.length);
        positionInWalk = new int[tokens.length];
    }

    /** With {@code inRounds}, it takes as many disjoint swaps as it can before it looks again, which keeps the depth low. */
    static SwapSequence sort(Destinations destinations, Strain strain, boolean inRounds, Deadline deadline) {
        HappySwaps sort = new HappySwaps(destinations, strain);
        for (int edge = 0; edge < sort.ends.length / 2; edge++) {
            sort.consider(edge);
        }
        for (int steps = 0;
                (inRounds ? sort.takeHelpfulRound() : sort.takeHelpfulSwap()) || sort.followWishes();
                steps++) {
            if (inRounds || steps % 1024 == 0) {
                deadline.check();
            }
        }
        return SwapSequence.of(sort.swaps.toIntArray());
    }

    private long entry(int edge) {
        return ((long) strain.change(tokens, ends[2 * edge], ends[2 * edge + 1]) << 32) + edge;
    }

    private void consider(int edge) {
        if (entry(edge) < 0) {
            helpful.enqueue(entry(edge));
        }
    }

    private boolean takeHelpfulSwap() {
        while (!helpful.isEmpty()) {
            long entry = helpful.dequeueLong();
            int edge = (int) entry;
            if (entry == entry(edge)) {
                swap(ends[2 * edge], ends[2 * edge + 1]);
                return true;
            }
        }
        return false;
    }

    private boolean takeHelpfulRound() {
        LongArrayList round = new LongArrayList();
        while (!helpful.isEmpty()) {
            round.add(helpful.dequeueLong());
        }
        BitSet busy = new BitSet();
        for (long entry : round.toLongArray()) {
            int edge = (int) entry;
            if (entry == entry(edge) && !busy.get(ends[2 * edge]) && !busy.get(ends[2 * edge + 1])) {
                busy.set(ends[2 * edge]);
                busy.set(ends[2 * edge + 1]);
                swap(ends[2 * edge], ends[2 * edge + 1]);
            }
        }
        return !busy.isEmpty();
    }

    private boolean followWishes() {
        for (int looked = 0; wish(scan) < 0; scan = (scan + 1) % tokens.length) {
            if (++looked == tokens.length) {
                return false;
            }
        }
        IntArrayList walk = new IntArrayList();
        int next = scan;
        for (; next >= 0 && positionInWalk[next] == 0; next = wish(next)) {
            walk.add(next);
            positionInWalk[next] = walk.size();
        }
        int first = next < 0 ? walk.size() - 2 : positionInWalk[next] - 1;
        for (int i = walk.size() - 1; i > first; i--) {
            swap(walk.getInt(i - 1), walk.getInt(i));
        }
        walk.intStream().forEach(v -> positionInWalk[v] = 0);
        return true;
    }

    /** Returns a neighbor that the token on a vertex wants to step on, or -1. */
    private int wish(int vertex) {
        for (int end : incident[vertex]) {
            if (strain.change(tokens[vertex], vertex, ends[end ^ 1]) < 0) {
                return ends[end ^ 1];
            }
        }
        return -1;
    }

    private void swap(int u, int v) {
        // Tokens of one color trade their destinations for free.
        if (instance.target(tokens[u]) != instance.target(tokens[v])) {
            swaps.add(u);
            swaps.add(v);
        }
        IntArrays.swap(tokens, u, v);
        for (int end : incident[u]) {
            consider(end / 2);
        }
        for (int end : incident[v]) {
            consider(end / 2);
        }
    }
}
