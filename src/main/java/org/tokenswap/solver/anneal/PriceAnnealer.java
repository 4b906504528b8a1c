package org.tokenswap.solver.anneal;

import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;

/**
 * Lowers the price of a {@link Timeline}. Two tokens that swap twice lose both swaps. Any other swap moves to a random other
 * place where its tokens are neighbors, and now and then a pair of swaps is added, by less and less.
 */
final class PriceAnnealer {
    // Pairs added per swap and sweep, at the start and at the end of a run.
    private static final double HOT_RATE = 0.006;
    private static final double COLD_RATE = 0.0002;

    // The temperature for moving a swap to a dearer edge.
    private static final double HOT = 0.6;
    private static final double COLD = 0.03;

    /** Tries to add a ghost, per vertex and sweep. */
    private static final double GHOST_RATE = 0.15;

    /** Swaps cancel sooner when the detours gather in a few tokens. This is the reward for the square of a token's detour. */
    private static final float GATHERING = 0.04f;

    /** Tokens that have drifted farther apart seldom meet again, so most looks end there. */
    private static final int NEAR = 3;

    private static final int SWEEPS_PER_RESPACING = 16;

    private final AnnealingTables tables;
    private final FastRandom random;
    private final Timeline line;
    private final boolean repeats;
    private final int[] staysOfA;
    private final int[] staysOfB;
    private float heat;

    private PriceAnnealer(AnnealingTables tables, SwapSequence start, FastRandom random) {
        this.tables = tables;
        this.random = random;
        line = new Timeline(tables, start, random);
        repeats = tables.instance.colorCount() < tables.n;
        staysOfA = new int[2 * line.stride];
        staysOfB = new int[2 * line.stride];
    }

    /** Cools once, over about {@code effort} looks at a swap, offers each new best, and returns the best of this run. */
    static SwapSequence run(AnnealingTables tables, Job job, SwapSequence start, long effort, FastRandom random) {
        PriceAnnealer annealer = new PriceAnnealer(tables, start, random);
        Timeline line = annealer.line;
        SwapSequence best = start;
        long least = Long.MAX_VALUE;
        long sweeps = 1 + effort / (1 + start.length() + tables.n / 4);
        for (long sweep = 0; sweep < sweeps && !job.isSettled(); sweep++) {
            job.deadline().check();
            double progress = (double) sweep / sweeps;
            annealer.heat = FastRandom.cooled(HOT, COLD, progress);
            annealer.sweep(FastRandom.cooled(HOT_RATE, COLD_RATE, progress));
            if (line.price() < job.upper() || (line.price() < least && progress > 0.7)) {
                best = line.sequence();
                least = line.price();
                job.offer(best);
            }
            if (sweep % SWEEPS_PER_RESPACING == SWEEPS_PER_RESPACING - 1) {
                line.respace();
            }
        }
        return best;
    }

    private void sweep(double rate) {
        int draws = line.size() + tables.n / 4;
        for (int k = (int) (rate * draws + random.below(1024) / 1024.0); k > 0; k--) {
            addAtRandom(false);
        }
        for (int k = repeats ? (int) (GHOST_RATE * tables.n) : 0; k > 0; k--) {
            addAtRandom(true);
        }
        for (int a = 0; a < tables.n; a++) {
            for (int i = a * line.stride + 1; i <= line.last(a); i++) {
                int b = line.partner(a, i);
                if (b > a) {
                    int j = line.twin(b, i);
                    line.retime(i, j);
                    if (tables.colorOf[a] == tables.colorOf[b]) {
                        if (random.below(2) == 0) {
                            line.toggleGhost(a, b, i - 1, j - 1, true);
                        }
                    } else {
                        pairUp(a, b, i - 1, j - 1, true, random.below(8) == 0 ? Byte.MAX_VALUE : NEAR);
                    }
                }
            }
        }
    }

    private void addAtRandom(boolean ghost) {
        int a = random.below(tables.n);
        int i = a * line.stride + random.below(line.swapCount[a] + 1);
        if (!line.overlap(i, i)) {
            return;
        }
        long when = random.between(line.moment[i], line.moment[i + 1]);
        int first = tables.arcs.first(line.vertex[i]);
        // Whoever swaps with the token on a vertex takes its place there.
        int b = tables.arcs.head(first + random.below(tables.arcs.first(line.vertex[i] + 1) - first));
        int j = b * line.stride;
        while (line.moment[j + 1] < when) {
            b = line.partner(b, j + 1);
            j = line.twin(b, j + 1);
        }
        if (line.overlap(i, j) && ghost == (tables.colorOf[a] == tables.colorOf[b])) {
            if (ghost) {
                line.toggleGhost(a, b, i, j, false);
            } else {
                pairUp(a, b, i, j, false, Byte.MAX_VALUE);
            }
        }
    }

    /** Toggles a swap at two stays, together with one at other stays of the same tokens. */
    private void pairUp(int a, int b, int i0, int j0, boolean had, int reach) {
        long[] moment = line.moment;
        char[] vertex = line.vertex;
        int[] swap = line.swap;
        int found = 0;
        int distance = 1;
        int i = had ? i0 + 1 : i0;
        int j = had ? j0 + 1 : j0;
        for (; distance <= reach && swap[i + 1] != swap[j + 1]; found += distance == 1 ? 1 : 0) {
            int step = moment[i + 1] < moment[j + 1] ? 1 : 0;
            i += step;
            j += 1 - step;
            distance = tables.hops[vertex[i] * tables.n + vertex[j]];
            staysOfA[found] = i;
            staysOfB[found] = j;
        }
        if (had && distance == 1 && i < line.last(a)) {
            line.toggleTwice(a, b, i0, j0, true, i, j, true);
            return;
        }
        int later = found;
        i = i0;
        j = j0;
        // An earlier swap of the two is found from there.
        for (distance = 1; distance <= reach && swap[i] != swap[j]; found += distance == 1 ? 1 : 0) {
            int step = moment[i] > moment[j] ? 1 : 0;
            i -= step;
            j -= 1 - step;
            distance = tables.hops[vertex[i] * tables.n + vertex[j]];
            staysOfA[found] = i;
            staysOfB[found] = j;
        }
        if (found == 0) {
            return;
        }
        int pick = random.below(found);
        i = staysOfA[pick];
        j = staysOfB[pick];
        if (line.overlap(i, j) && accepts(a, b, i0, j0, had, i, j)) {
            if (pick < later) {
                line.toggleTwice(a, b, i0, j0, had, i, j, false);
            } else {
                line.toggleTwice(a, b, i, j, false, i0, j0, had);
            }
        }
    }

    private boolean accepts(int a, int b, int i0, int j0, boolean had, int i, int j) {
        if (!tables.unit) {
            float here = tables.price(line.vertex[i0], line.vertex[j0]);
            float there = tables.price(line.vertex[i], line.vertex[j]);
            return had ? there - here < heat * random.tolerance() : there + here < 2 * random.tolerance();
        } else if (!had || repeats) {
            return true;
        }
        int gainOfA = Math.abs(j - j0) - Math.abs(i - i0);
        return -GATHERING * 2 * gainOfA * (detour(a) - detour(b) + gainOfA) < random.tolerance();
    }

    private int detour(int token) {
        return line.swapCount[token] - tables.hops[token * tables.n + line.vertex[line.last(token)]];
    }
}
