package org.tokenswap.solver.anneal;

import it.unimi.dsi.fastutil.chars.CharArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/**
 * Anneals rounds of swaps whose end may be wrong. It visits the rounds in order and knows, for each vertex, its token and where that will
 * finish, so each move takes constant time. A token is numbered by the vertex that it starts on. A hot loop: a sweep allocates nothing.
 *
 * <p>One kind of move toggles a swap, which exchanges the ends of two tokens. The other toggles two meetings of the same tokens, which
 * keeps the end. Without that, the rounds jam with twice the swaps.
 */
final class RoundAnnealer {
    /** The {@linkplain Step effort} of a look at an edge in a round. */
    private static final long LOOK_EFFORT = 12;

    /** Two tokens make one int. */
    private static final int MAX_VERTICES = 46_000;

    /** A meeting is the pair of tokens, a stamp, its round and its edge. */
    private static final int MEETING_SIZE = 4;

    /**
     * How one sweep goes.
     *
     * @param ofEnds the temperature for toggling one swap, in the units of {@link EndPenalties}
     * @param swapCharge in those units, for a swap of median price
     * @param ofPairs the temperature for toggling two meetings, in swaps of median price; 0 for no such moves
     * @param window how many of the last rounds it visits
     */
    record Heat(float ofEnds, float swapCharge, float ofPairs, int window) {}

    private final FastRandom random;
    private final int n;
    private final int[] ends;
    private final int[] colorOf;
    private final float[] prices;

    /** The swaps before the rounds, which no longer change. */
    private final IntArrayList frozen = new IntArrayList();

    /** In each round, the partner of each vertex, or itself. */
    private final List<char[]> rounds = new ArrayList<>();

    private final int[] first;
    private final int[] token;
    private final int[] finish;
    private final int[] spare;
    private final float[] costNow;
    private final float[] costIfIdle;

    /** The latest meetings, hashed by their tokens. One holds while its stamp is later than the last change of both. */
    private final int[] meetings;

    private final int[] changed;
    private int stamp;
    private int depth;
    private long effort;

    RoundAnnealer(Instance instance, FastRandom random) {
        this.random = random;
        n = instance.vertexCount();
        ends = instance.graph().edgeEnds();
        colorOf = instance.initial();
        long[] exact = Prices.byEdge(instance);
        float median = Arrays.stream(exact).sorted().toArray()[exact.length / 2];
        prices = new float[exact.length];
        for (int edge = 0; edge < prices.length; edge++) {
            prices[edge] = exact[edge] / median;
        }
        first = IntStream.range(0, n).toArray();
        token = first.clone();
        finish = new int[n];
        spare = new int[n];
        costNow = new float[n];
        costIfIdle = new float[n];
        meetings = new int[MEETING_SIZE * Integer.highestOneBit(16 * n)];
        changed = new int[n];
    }

    static boolean fits(Job job, long openRounds) {
        int n = job.instance().vertexCount();
        return n <= MAX_VERTICES
                && (8.0 * openRounds + 200) * n * job.options().threads()
                        <= job.options().memoryLimit();
    }

    /** Lays out a schedule in this many rounds. */
    static RoundAnnealer of(Instance instance, SwapSequence schedule, long depth, FastRandom random) {
        RoundAnnealer annealer = new RoundAnnealer(instance, random);
        Layers.of(schedule).forEach(annealer::addRound);
        while (annealer.depth < depth) {
            annealer.addRound(SwapSequence.of());
        }
        return annealer;
    }

    /** Counts the frozen rounds too. */
    int depth() {
        return depth;
    }

    /** Returns the {@linkplain Step effort} of all sweeps so far. */
    long effort() {
        return effort;
    }

    void addRound(SwapSequence swaps) {
        char[] round = new char[n];
        for (int v = 0; v < n; v++) {
            round[v] = (char) v;
        }
        swaps.forEach((u, v) -> {
            CharArrays.swap(round, u, v);
            IntArrays.swap(token, u, v);
        });
        rounds.add(round);
        depth++;
    }

    /** Freezes all but the last rounds. */
    void keepOpen(int count) {
        while (rounds.size() > count) {
            play(rounds.remove(0), first, frozen);
        }
    }

    /** Adds to the weight of each token that ends away from home, by its distance, and returns the sum of those distances. */
    long press(EndPenalties penalties, IntToDoubleFunction pressure, float relief) {
        long total = 0;
        for (int v = 0; v < n; v++) {
            int distance = penalties.distance(token[v], v);
            total += distance;
            penalties.press(token[v], distance == 0 ? 0 : (float) pressure.applyAsDouble(distance), relief);
        }
        return total;
    }

    /** Sweeps all open rounds, and keeps the end as it is. */
    void sweepPairs(float heat, Deadline deadline) {
        sweep(new Heat(0, 0, heat, rounds.size()), null, deadline);
    }

    void sweep(Heat heat, @Nullable EndPenalties penalties, Deadline deadline) {
        if (stamp > Integer.MAX_VALUE / 2) {
            Arrays.fill(meetings, 0);
            stamp = 0;
        }
        Arrays.fill(changed, stamp);
        // The tokens are where the last sweep left them, and are taken back to the window's start.
        Arrays.setAll(finish, v -> v);
        int from = Math.max(0, rounds.size() - heat.window);
        for (int t = rounds.size() - 1; t >= from; t--) {
            permute(finish, rounds.get(t));
        }
        System.arraycopy(token, 0, spare, 0, n);
        Arrays.setAll(token, v -> spare[finish[v]]);
        effort += LOOK_EFFORT
                * (rounds.size() - from + 1)
                * (prices.length + n / 4)
                * (penalties != null && heat.ofPairs > 0 ? 2 : 1);
        int roundsPerCheck = 1 + 2000 / n;
        for (int t = from; t < rounds.size(); t++) {
            if ((t - from) % roundsPerCheck == 0) {
                deadline.check();
            }
            char[] round = rounds.get(t);
            if (penalties != null) {
                permute(finish, round);
                toggleSwaps(round, penalties, heat.ofEnds, heat.swapCharge);
            }
            if (heat.ofPairs > 0) {
                togglePairs(t, heat.ofPairs);
            }
            permute(token, round);
        }
    }

    private void permute(int[] values, char[] round) {
        System.arraycopy(values, 0, spare, 0, n);
        for (int v = 0; v < n; v++) {
            values[v] = spare[round[v]];
        }
    }

    /** Drops a swap, or adds it in place of those that touch it. */
    private void toggleSwaps(char[] round, EndPenalties penalties, float heat, float swapCharge) {
        for (int v = 0; v < n; v++) {
            costIfIdle[v] = penalties.cost(token[v], finish[v]);
            costNow[v] = penalties.cost(token[v], finish[round[v]]);
        }
        for (int end = 0; end < ends.length && swapCharge > 0; end++) {
            costNow[ends[end]] += round[ends[end]] == ends[end ^ 1] ? swapCharge / 2 * prices[end / 2] : 0;
        }
        for (int end = 0; end < ends.length; end += 2) {
            int u = ends[end];
            int v = ends[end + 1];
            int x = round[u];
            int y = round[v];
            float ofU = penalties.cost(token[u], finish[v]) + swapCharge / 2 * prices[end / 2];
            float ofV = penalties.cost(token[v], finish[u]) + swapCharge / 2 * prices[end / 2];
            float change = costIfIdle[x] - costNow[x] + costIfIdle[y] - costNow[y];
            if (x != v) {
                change += ofU + ofV - costNow[u] - costNow[v];
            }
            if (change < heat * random.toleranceOrNone()) {
                round[x] = (char) x;
                round[y] = (char) y;
                costNow[x] = costIfIdle[x];
                costNow[y] = costIfIdle[y];
                if (x != v) {
                    round[u] = (char) v;
                    round[v] = (char) u;
                    costNow[u] = ofU;
                    costNow[v] = ofV;
                }
            }
        }
    }

    /** Two tokens meet where they swap or idle side by side. */
    private void togglePairs(int t, float heat) {
        char[] round = rounds.get(t);
        int mask = meetings.length - MEETING_SIZE;
        for (int edge = 0; edge < prices.length; edge++) {
            int u = ends[2 * edge];
            int v = ends[2 * edge + 1];
            boolean swaps = round[u] == v;
            if (!swaps && (round[u] != u || round[v] != v)) {
                continue;
            }
            int a = token[u];
            int b = token[v];
            int pair = Math.min(a, b) * n + Math.max(a, b);
            int slot = ((pair * 0x9E3779B9) >>> 10) & mask;
            if (meetings[slot] == pair && meetings[slot + 1] > Math.max(changed[a], changed[b])) {
                char[] then = rounds.get(meetings[slot + 2]);
                int earlier = meetings[slot + 3];
                int x = ends[2 * earlier];
                int y = ends[2 * earlier + 1];
                float change =
                        (swaps ? -prices[edge] : prices[edge]) + (then[x] == y ? -prices[earlier] : prices[earlier]);
                if (change == 0 ? random.next() < 0 : change < heat * random.tolerance()) {
                    CharArrays.swap(then, x, y);
                    CharArrays.swap(round, u, v);
                    IntArrays.swap(token, u, v);
                    changed[a] = stamp;
                    changed[b] = stamp;
                } else if (!swaps && random.next() < 0) {
                    continue;
                }
            }
            meetings[slot] = pair;
            meetings[slot + 1] = ++stamp;
            meetings[slot + 2] = t;
            meetings[slot + 3] = edge;
        }
    }

    /** Moves each swap to the earliest round, and drops those of equal colors. */
    void compact(EndPenalties penalties) {
        int[] freeFrom = spare;
        Arrays.fill(freeFrom, 0);
        System.arraycopy(first, 0, token, 0, n);

        for (char[] round : rounds) {
            for (int u = 0; u < n; u++) {
                int v = round[u];
                if (v <= u) {
                    continue;
                }
                CharArrays.swap(round, u, v);
                if (colorOf[token[u]] == colorOf[token[v]]) {
                    penalties.trade(token[u], token[v]);
                } else {
                    int t = Math.max(freeFrom[u], freeFrom[v]);
                    CharArrays.swap(rounds.get(t), u, v);
                    IntArrays.swap(token, u, v);
                    freeFrom[u] = t + 1;
                    freeFrom[v] = t + 1;
                }
            }
        }
    }

    /** Returns the open rounds, without the swaps of equal colors. */
    List<SwapSequence> layers() {
        int[] placement = first.clone();
        List<SwapSequence> layers = new ArrayList<>();
        for (char[] round : rounds) {
            IntArrayList swaps = new IntArrayList();
            play(round, placement, swaps);
            layers.add(SwapSequence.of(swaps.toIntArray()));
        }
        return layers;
    }

    SwapSequence sequence() {
        int[] placement = first.clone();
        IntArrayList swaps = frozen.clone();
        rounds.forEach(round -> play(round, placement, swaps));
        return SwapSequence.of(swaps.toIntArray());
    }

    private void play(char[] round, int[] placement, IntArrayList swaps) {
        for (int u = 0; u < n; u++) {
            int v = round[u];
            if (v > u) {
                IntArrays.swap(placement, u, v);
                if (colorOf[placement[u]] != colorOf[placement[v]]) {
                    swaps.add(u);
                    swaps.add(v);
                }
            }
        }
    }
}
