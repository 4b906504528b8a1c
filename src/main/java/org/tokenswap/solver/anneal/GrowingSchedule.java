package org.tokenswap.solver.anneal;

import java.util.List;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.approx.HappySwaps;

/**
 * One attempt at a shallow schedule. It adds an empty round, anneals the latest rounds to bring the tokens nearer home, and repeats that
 * until all are home. Annealing a deep schedule down is far slower, as each token waits in most of its rounds.
 */
final class GrowingSchedule {
    /** At the most rounds that are of use, it goes on for as long as this many more would take. */
    static final int LAST_TURNS = 6;

    /** While the tokens are farther from home than this on average, all can advance, and greedy sweeps over few rounds do. */
    private static final int FAR = 3;

    private static final RoundAnnealer.Heat GREEDY = new RoundAnnealer.Heat(0.3f, 0, 0, 10);
    private static final int GREEDY_SWEEPS = 4;

    /** Later, a token farther than this is a straggler, and its distance is charged by the square. */
    private static final int STRAGGLING = 6;

    private static final int HOPELESS = 2;
    private static final float HOT = 0.45f;
    private static final float COLD = 0.3f;
    private static final float PAIR_HEAT = 0.8f;
    private static final float TIDY_HEAT = 0.05f;
    private static final int SWEEPS_PER_TIDYING = 4;
    private static final float PRESSURE = 0.02f;
    private static final float RELIEF = 0.01f;

    private final int n;
    private final EndPenalties penalties;
    private final RoundAnnealer annealer;
    private final int sweepsPerRound;
    private final int window;
    private boolean far = true;
    private long distance = Long.MAX_VALUE;
    private int sweeps;
    private int lastTurns;

    GrowingSchedule(Job job, int attempt, int sweepsPerRound, int window) {
        this.sweepsPerRound = sweepsPerRound;
        this.window = window;
        n = job.instance().vertexCount();
        // Fixed destinations suit many tokens of a color, and a free choice suits a few.
        penalties = attempt % 2 == 0 || job.instance().colorCount() == n
                ? EndPenalties.toDestinations(job)
                : EndPenalties.toNearestTargets(job);
        penalties.charge(d -> d + 0.03 * d * d, 0.025);
        annealer = new RoundAnnealer(job.instance().withCosts(null), new FastRandom(attempt));
    }

    long effort() {
        return annealer.effort();
    }

    List<SwapSequence> layers() {
        return annealer.layers();
    }

    /** Does a sweep or a few. Returns false when it has offered a schedule, or given up on one of {@code maxDepth} rounds. */
    boolean advance(Job job, long maxDepth) {
        if (far) {
            advanceGreedily(job, maxDepth);
            return true;
        }
        if (sweeps % sweepsPerRound == 0) {
            if (annealer.depth() < maxDepth) {
                annealer.addRound(SwapSequence.of());
                annealer.keepOpen(window);
            } else if (++lastTurns > LAST_TURNS) {
                return false;
            }
        }
        float heat = HOT + (COLD - HOT) * (sweeps % sweepsPerRound) / sweepsPerRound;
        annealer.sweep(new RoundAnnealer.Heat(heat, 0, PAIR_HEAT, window), penalties, job.deadline());
        if (++sweeps % SWEEPS_PER_TIDYING == 0) {
            tidy(job);
            annealer.compact(penalties);
        }
        if (annealer.press(penalties, d -> PRESSURE * (d - 1), RELIEF) > 0) {
            return true;
        }
        // Each pair of swaps that cancels lets others go earlier.
        for (long before = Long.MAX_VALUE, swaps = offer(job); swaps < before - before / 1000; swaps = offer(job)) {
            before = swaps;
            for (int k = 0; k < SWEEPS_PER_TIDYING; k++) {
                tidy(job);
            }
        }
        return false;
    }

    private long offer(Job job) {
        SwapSequence swaps = annealer.sequence();
        job.offer(swaps);
        return swaps.length();
    }

    private void advanceGreedily(Job job, long maxDepth) {
        long before = distance;
        distance = annealer.press(penalties, d -> 0, 0);
        far = distance > (long) FAR * n && distance < before && annealer.depth() + 2 <= maxDepth;
        if (far) {
            annealer.addRound(SwapSequence.of());
            annealer.addRound(SwapSequence.of());
            annealer.keepOpen(window);
            for (int k = 0; k < 2 * GREEDY_SWEEPS; k++) {
                annealer.sweep(GREEDY, penalties, job.deadline());
            }
        } else {
            penalties.charge(d -> d == 0 ? 0 : d + 0.6 + 0.1 * Math.pow(Math.max(0, d - STRAGGLING), 2), 0);
            if (job.upper() > HOPELESS * (annealer.depth() + job.lower())) {
                // The rest takes most of the time, and a rough end is better than what the job has.
                job.offer(HappySwaps.finish(job, annealer.sequence()));
            }
        }
    }

    /** Cancels swaps in pairs, which makes room. */
    private void tidy(Job job) {
        annealer.sweepPairs(TIDY_HEAT, job.deadline());
    }
}
