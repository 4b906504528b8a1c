package org.tokenswap.solver.anneal;

import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;

/** Lowers the price of a schedule without making it deeper. */
public final class Thinning {
    private static final int MAX_SWEEPS = 200;
    private static final long MAX_EFFORT = 100_000_000;

    // In swaps of median price.
    private static final double HOT = 0.4;
    private static final double COLD = 0.1;

    /** Where the end may be wrong for a while, a wrong token is charged this much more than its distance, and a swap this much. */
    private static final float WRONG_CHARGE = 0.6f;

    private static final float SWAP_CHARGE = 0.4f;
    private static final float PRESSURE = 0.02f;
    private static final float RELIEF = 0.01f;

    private Thinning() {}

    /** Briefly cancels swaps in pairs, in a job whose aim is the depth. */
    public static void removeNeedlessSwaps(Job job) {
        if (!RoundAnnealer.fits(job, job.upper())) {
            return;
        }
        RoundAnnealer annealer = RoundAnnealer.of(job.instance(), job.best(), job.upper(), new FastRandom(0));
        long sweeps = Math.min(MAX_SWEEPS, job.upper() * job.upper());
        for (int sweep = 1; sweep <= sweeps && annealer.effort() < MAX_EFFORT; sweep++) {
            annealer.sweepPairs((float) COLD, job.deadline());
            if (Integer.bitCount(sweep) == 1) {
                job.offer(annealer.sequence());
            }
        }
        job.offer(annealer.sequence());
        if (Rerouter.applies(job.instance()) && AnnealingTables.fits(job.instance(), job.options())) {
            AnnealingTables tables = AnnealingTables.of(job);
            Job capped = job.aside(Aim.priceWithin(job.upper()));
            capped.offer(job.best());
            try {
                Rerouter.run(tables, capped, job.best(), 30L * tables.n * tables.n, new FastRandom(0));
            } finally {
                job.offer(capped.best());
            }
        }
    }

    /**
     * Cools once within the rounds that the job allows, for this much {@linkplain Step effort}, and offers each new best.
     *
     * @param keepsEnd whether every state is a solution. Otherwise tokens can find quite other ways, and other targets of their color.
     */
    static void anneal(Job job, SwapSequence start, long effort, boolean keepsEnd, FastRandom random) {
        int depth = (int) job.aim().maxDepth();
        RoundAnnealer annealer = RoundAnnealer.of(job.instance(), start, depth, random);
        EndPenalties penalties = EndPenalties.toNearestTargets(job);
        penalties.charge(d -> d == 0 ? 0 : d + WRONG_CHARGE, 0);
        for (int sweep = 0; annealer.effort() < effort && !job.isSettled(); sweep++) {
            float heat = FastRandom.cooled(HOT, COLD, (double) annealer.effort() / effort);
            annealer.sweep(
                    new RoundAnnealer.Heat(heat / 2 + 0.15f, SWAP_CHARGE, heat, depth),
                    keepsEnd ? null : penalties,
                    job.deadline());
            if (annealer.press(penalties, d -> PRESSURE, RELIEF) == 0 && (!keepsEnd || sweep % 4 == 0)) {
                job.offer(annealer.sequence());
            }
        }
    }
}
