package org.tokenswap.bound;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PairPotential;

/**
 * Raises a {@link PairPotential} wherever that leaves its largest drop alone.
 *
 * <p>The linear program makes the potential high at the start and leaves it too low elsewhere. Each move of a pair of tokens
 * has some room left under the limits that the checker computes. The pair's term can rise by the least room along any way to
 * its targets, so a search pays at once for what it could not avoid later. Mistakes here cost only strength, as the
 * result is measured by {@link PairPotential} again.
 */
public final class PairSaturation {
    private static final int PASSES = 3;
    /** Keeps the terms far from overflow. */
    private static final int MAX_RISE = 1 << 22;

    /** A dear edge allows any drop, but a search follows the potential in ints. */
    private static final int MAX_DROP = 1 << 28;

    private final int n;
    private final int colors;
    private final int[] ends;
    /** For each vertex, the arcs out of it. Arc i leads from {@code ends[i]} to {@code ends[i ^ 1]}. */
    private final int[][] arcsFrom;

    private final int[][] targets;
    /** The term of a on u with c on w, at aC + c and un + w. */
    private final int[][] terms;

    private final int[][] prices;
    /** By moving color and arc: the limit on the drop against each vertex, and against all other tokens together. */
    private final long[][][] vertexLimits;

    private final long[][] moveLimits;
    private final long[] edgePrices;

    /** The largest drop per unit of price. */
    private double steepness;

    private PairSaturation(Direction direction, Evidence.Pairs given) {
        Instance instance = direction.instance();
        n = instance.vertexCount();
        colors = instance.colorCount();
        ends = instance.graph().edgeEnds();
        arcsFrom = Groups.byKey(ends, n);
        edgePrices = Prices.byEdge(instance);
        targets = Groups.byKey(instance.target(), colors);
        terms = new int[colors * colors][n * n];
        prices = new int[ends.length][colors * colors];
        vertexLimits = new long[colors][ends.length][n];
        moveLimits = new long[colors][ends.length];
        // Backwards the potential is negated, so each move drops as much as the opposite one did.
        int sign = direction.backwards() ? -1 : 1;
        for (int pair = 0; pair < terms.length; pair++) {
            int a = direction.givenColors()[pair / colors];
            int c = direction.givenColors()[pair % colors];
            for (int place = 0; place < n * n; place++) {
                int i = place / n * colors + a;
                int j = place % n * colors + c;
                terms[pair][place] = i == j ? 0 : sign * given.values()[Math.max(i, j)][Math.min(i, j)];
            }
            for (int arc = 0; arc < ends.length; arc++) {
                prices[arc][pair] = given.multipliers()[direction.backwards() ? arc ^ 1 : arc][a * colors + c];
            }
        }
    }

    /** Takes a potential of a connected instance as given, and returns a higher one for a direction of it. */
    public static Evidence.Pairs saturate(Direction direction, Evidence.Pairs given, Deadline deadline) {
        PairSaturation saturation = new PairSaturation(direction, given);
        for (int pass = 0; pass < PASSES; pass++) {
            saturation.measure();
            saturation.spreadSpareRoom();
            for (int a = 0; a < saturation.colors; a++) {
                deadline.check();
                for (int c = 0; c <= a; c++) {
                    saturation.raise(a, c);
                }
            }
        }
        return saturation.evidence();
    }

    private long others(int color, int moving) {
        return targets[color].length - (color == moving ? 1L : 0L);
    }

    /** Returns the drop, less the price, when color a moves along an arc while c stands on w. */
    private long drop(int arc, int a, int w, int c) {
        int[] pair = terms[a * colors + c];
        return (long) pair[ends[arc] * n + w] - pair[ends[arc ^ 1] * n + w] - prices[arc][a * colors + c];
    }

    private long swapLimit(int arc, int a, int b) {
        int[] pair = terms[a * colors + b];
        return moveLimits[a][arc]
                - prices[arc][a * colors + b]
                + moveLimits[b][arc ^ 1]
                - prices[arc ^ 1][b * colors + a]
                + pair[ends[arc] * n + ends[arc ^ 1]]
                - pair[ends[arc ^ 1] * n + ends[arc]];
    }

    /** Sets all limits as low as the terms allow. */
    private void measure() {
        for (int a = 0; a < colors; a++) {
            for (int arc = 0; arc < ends.length; arc++) {
                long[] limits = vertexLimits[a][arc];
                Arrays.fill(limits, Long.MIN_VALUE);
                long sum = 0;
                for (int c = 0; c < colors; c++) {
                    sum += others(c, a) * prices[arc][a * colors + c];
                    for (int w = 0; w < n && others(c, a) > 0; w++) {
                        limits[w] = Math.max(limits[w], drop(arc, a, w, c));
                    }
                }
                limits[ends[arc]] = 0;
                limits[ends[arc ^ 1]] = 0;
                moveLimits[a][arc] = sum + Arrays.stream(limits).sum();
            }
        }
        for (int arc = 0; arc < ends.length; arc++) {
            for (int a = 0; a < colors; a++) {
                steepness = Math.max(steepness, (double) Math.max(1, greatestSwapLimit(arc, a)) / edgePrices[arc / 2]);
            }
        }
    }

    private long maxDrop(int arc) {
        return (long) Math.min(MAX_DROP, steepness * edgePrices[arc / 2]);
    }

    private long greatestSwapLimit(int arc, int a) {
        long greatest = 0;
        for (int b = 0; b < colors; b++) {
            greatest = a == b ? greatest : Math.max(greatest, swapLimit(arc, a, b));
        }
        return greatest;
    }

    /** A move that stays below the largest drop with every partner gives half of that room to the tokens that stand by. */
    private void spreadSpareRoom() {
        long[][] shares = new long[colors][ends.length];
        for (int a = 0; a < colors && n > 2; a++) {
            for (int arc = 0; arc < ends.length; arc++) {
                shares[a][arc] = (maxDrop(arc) - greatestSwapLimit(arc, a)) / 2 / (n - 2);
            }
        }
        for (int a = 0; a < colors; a++) {
            for (int arc = 0; arc < ends.length; arc++) {
                moveLimits[a][arc] += shares[a][arc] * (n - 2);
                for (int w = 0; w < n; w++) {
                    vertexLimits[a][arc][w] += shares[a][arc];
                }
            }
        }
    }

    /** Dijkstra's algorithm over the places of two colors, back from their targets, with each move's room as its length. */
    private void raise(int a, int c) {
        Rises rises = new Rises(n * n);
        for (int u : targets[a]) {
            for (int w : targets[c]) {
                if (u != w) {
                    rises.offer(u * n + w, 0, 0);
                }
            }
        }
        for (int place = rises.next(); place >= 0; place = rises.next()) {
            int v = place / n;
            int w = place % n;
            int rise = rises.values[place];
            for (int out : arcsFrom[v]) {
                int arc = out ^ 1;
                if (ends[arc] != w) {
                    rises.offer(ends[arc] * n + w, rise, vertexLimits[a][arc][w] - drop(arc, a, w, c));
                } else if (a != c) {
                    rises.offer(w * n + v, rise, maxDrop(arc) - swapLimit(arc, a, c));
                }
            }
            for (int out : arcsFrom[w]) {
                int arc = out ^ 1;
                if (ends[arc] != v) {
                    rises.offer(v * n + ends[arc], rise, vertexLimits[c][arc][v] - drop(arc, c, v, a));
                }
            }
        }
        for (int place = 0; place < n * n && others(c, a) > 0; place++) {
            if (place / n != place % n) {
                terms[a * colors + c][place] += rises.values[place];
                terms[c * colors + a][place % n * n + place / n] += a == c ? 0 : rises.values[place];
            }
        }
    }

    private Evidence.Pairs evidence() {
        int[][] values = new int[n * colors][];
        for (int i = 0; i < values.length; i++) {
            values[i] = new int[i];
            for (int j = 0; j < i; j++) {
                values[i][j] = terms[i % colors * colors + j % colors][i / colors * n + j / colors];
            }
        }
        return new Evidence.Pairs(values, prices);
    }

    /** The least rise found for each place, and the places whose neighbors are still to be offered one. */
    private static final class Rises {
        final int[] values;
        private final LongHeapPriorityQueue open = new LongHeapPriorityQueue();

        Rises(int places) {
            values = new int[places];
            Arrays.fill(values, MAX_RISE);
        }

        void offer(int place, int before, long room) {
            long rise = before + Math.max(0, room);
            if (rise < values[place]) {
                values[place] = (int) rise;
                open.enqueue((rise << 32) + place);
            }
        }

        /** Returns the open place with the least rise, or -1. */
        int next() {
            while (!open.isEmpty()) {
                long entry = open.dequeueLong();
                if (entry >> 32 == values[(int) entry]) {
                    return (int) entry;
                }
            }
            return -1;
        }
    }
}
