package org.tokenswap.solver.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tokenswap.bound.Arcs;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;

/**
 * Improves the ways of a few tokens among many of one color, the background. It takes out one to three tokens and puts each
 * back on its cheapest way through the rounds, given all others. A token rides for free wherever another one steps onto its vertex.
 */
final class Rerouter {
    private static final int FREE = -1;
    private static final float UNREACHED = 1e30f;
    private static final double HOT = 0.35;
    private static final double COLD = 0.1;
    /** Prices vary by up to this share, so that equally good ways are drawn at random. */
    private static final float NOISE = 0.2f;
    /** Rounds per round of the start, where the depth is free. */
    private static final double SLACK = 1.5;

    private static final int MAX_TAKEN = 3;
    private static final int NOISE_VALUES = 1 << 12;

    private final AnnealingTables tables;
    private final FastRandom random;
    private final int n;
    private final int depth;

    /** By token, its vertex at each time. */
    private final int[][] ways;

    /** At t n + v: the token there, or {@link #FREE}. */
    private final int[] occupant;

    private final float[] cost;
    private final int[] cameFrom;
    private final float[] noise = new float[2 * NOISE_VALUES];

    private Rerouter(AnnealingTables tables, List<SwapSequence> layers, int depth, FastRandom random) {
        this.tables = tables;
        this.random = random;
        this.depth = depth;
        n = tables.n;

        int background = Groups.background(tables.instance);
        int[][] wayOn = new int[n][];
        Arrays.setAll(wayOn, v -> tables.colorOf[v] == background ? new int[0] : new int[depth + 1]);
        ways = Stream.of(wayOn).filter(way -> way.length > 0).toArray(int[][]::new);
        for (int t = 0; t <= depth; t++) {
            for (int v = 0; v < n; v++) {
                if (wayOn[v].length > 0) {
                    wayOn[v][t] = v;
                }
            }
            if (t < layers.size()) {
                layers.get(t).forEach((u, v) -> ObjectArrays.swap(wayOn, u, v));
            }
        }
        occupant = new int[n * (depth + 1)];
        cost = new float[occupant.length];
        cameFrom = new int[occupant.length];
        Arrays.fill(occupant, FREE);
        for (int a = 0; a < ways.length; a++) {
            mark(a, a);
        }
        for (int i = 0; i < noise.length; i++) {
            noise[i] = 1 + NOISE * random.below(1024) / 1024;
        }
    }

    static boolean applies(Instance instance) {
        int background = Groups.background(instance);
        return background >= 0
                && 3L * Groups.sizes(instance.initial(), instance.colorCount())[background] >= instance.vertexCount();
    }

    /** Cools once, over about {@code effort} looks at a vertex, offers each new best, and returns the best of this run. */
    static SwapSequence run(AnnealingTables tables, Job job, SwapSequence start, long effort, FastRandom random) {
        List<SwapSequence> layers = Layers.of(start);
        long depth = Math.min(job.aim().maxDepth(), (long) (SLACK * layers.size()) + 4);
        if (16.0 * tables.n * (depth + 1) > Math.min(job.options().memoryLimit(), Integer.MAX_VALUE)) {
            return start;
        }
        // Spare rounds are spread out, so that tokens can wait for each other anywhere.
        List<SwapSequence> spread = new ArrayList<>(Collections.nCopies((int) depth, SwapSequence.of()));
        for (int t = 0; t < layers.size(); t++) {
            spread.set((int) ((2 * t + 1) * depth / (2L * layers.size())), layers.get(t));
        }
        Rerouter rerouter = new Rerouter(tables, spread, (int) depth, random);
        SwapSequence best = start;
        long price = Prices.of(tables.instance, start);
        long least = Long.MAX_VALUE;
        long steps = 1 + effort / (depth * tables.n);
        for (long step = 0; step < steps && !job.isSettled(); step++) {
            job.deadline().check();
            price += rerouter.step(FastRandom.cooled(HOT, COLD, (double) step / steps));
            if (price < job.upper() || (price < least && step > 0.7 * steps)) {
                least = price;
                best = rerouter.sequence();
                job.offer(best);
            }
        }
        return best;
    }

    private void mark(int a, int value) {
        for (int t = 0; t <= depth; t++) {
            occupant[t * n + ways[a][t]] = value;
        }
    }

    /** Returns the price of the swaps that a token's way adds to those of the tokens that are in place. */
    private long priceOf(int a) {
        long price = 0;
        for (int t = 0; t < depth; t++) {
            int u = ways[a][t];
            int v = ways[a][t + 1];
            price += u != v && occupant[t * n + v] == FREE ? tables.exactPrice(u, v) : 0;
        }
        return price;
    }

    /** Returns the change of the price. */
    private long step(float heat) {
        int[] taken = draw();
        int[][] before = new int[taken.length][];
        long change = 0;
        for (int k = 0; k < taken.length; k++) {
            before[k] = ways[taken[k]];
            mark(taken[k], FREE);
            change -= priceOf(taken[k]);
        }
        int placed = 0;
        for (; placed < taken.length && route(taken[placed]); placed++) {
            change += priceOf(taken[placed]);
            mark(taken[placed], taken[placed]);
        }

        if (placed == taken.length && change <= heat * tables.median * random.tolerance()) {
            return change;
        }
        for (int k = 0; k < placed; k++) {
            mark(taken[k], FREE);
        }
        for (int k = 0; k < taken.length; k++) {
            ways[taken[k]] = before[k];
            mark(taken[k], taken[k]);
        }
        return 0;
    }

    /** Draws a token, and then some whose ways come close to the last one's. */
    private int[] draw() {
        IntArrayList taken = IntArrayList.of(random.below(ways.length));
        for (int more = random.below(MAX_TAKEN); more > 0; more--) {
            int other = FREE;
            for (int tries = 0; tries < 4 * ways.length && (other == FREE || taken.contains(other)); tries++) {
                int v = ways[taken.topInt()][random.below(depth + 1)];
                other = tries > 8 ? random.below(ways.length) : occupant[random.below(depth + 1) * n + v];
            }
            if (other != FREE && !taken.contains(other)) {
                taken.add(other);
            }
        }
        return taken.toIntArray();
    }

    /** Finds a token's cheapest way to the end of its old one, round by round, or returns false. */
    private boolean route(int a) {
        int goal = ways[a][depth];
        Arcs arcs = tables.arcs;
        Arrays.fill(cost, UNREACHED);
        cost[ways[a][0]] = 0;
        for (int t = 0; t < depth; t++) {
            int now = t * n;
            int next = now + n;
            int offset = random.below(NOISE_VALUES);
            for (int u = 0; u < n; u++) {
                float soFar = cost[now + u];
                if (soFar == UNREACHED || tables.hops[goal * n + u] > depth - t) {
                    continue;
                } else if (occupant[next + u] != FREE) {

                    int other = occupant[next + u];
                    relax(next + ways[other][t], soFar, u);
                    continue;
                }
                relax(next + u, soFar, u);
                for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
                    int v = arcs.head(arc);
                    if (occupant[now + v] == FREE && occupant[next + v] == FREE) {
                        relax(next + v, soFar + tables.arcPrices[arc] * noise[offset + arc % NOISE_VALUES], u);
                    }
                }
            }
        }
        if (cost[depth * n + goal] == UNREACHED) {
            return false;
        }
        int[] way = new int[depth + 1];
        way[depth] = goal;
        for (int t = depth; t > 0; t--) {
            way[t - 1] = cameFrom[t * n + way[t]];
        }
        ways[a] = way;
        return true;
    }

    private void relax(int cell, float through, int from) {
        if (through < cost[cell]) {
            cost[cell] = through;
            cameFrom[cell] = from;
        }
    }

    private SwapSequence sequence() {
        IntArrayList ends = new IntArrayList();
        for (int t = 0; t < depth; t++) {
            for (int[] way : ways) {
                if (way[t] != way[t + 1] && (way[t] < way[t + 1] || occupant[t * n + way[t + 1]] == FREE)) {
                    ends.add(Math.min(way[t], way[t + 1]));
                    ends.add(Math.max(way[t], way[t + 1]));
                }
            }
        }
        return SwapSequence.of(ends.toIntArray());
    }
}
