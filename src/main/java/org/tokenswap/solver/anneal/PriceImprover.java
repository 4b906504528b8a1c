package org.tokenswap.solver.anneal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/**
 * Lowers the price of a job's sequence in cycles. Each cycle cools once on every thread, and is longer than the one before, so
 * whenever time runs out, a good part of it went into finished runs.
 */
public final class PriceImprover implements Step {
    /** The {@linkplain Step effort} of a look at a swap. */
    public static final long LOOK_EFFORT = 120;

    /** Looks at each swap in the first cycle. */
    private static final int FIRST_SWEEPS = 50;

    /** A huge sequence gets fewer, so that its first cycle ends in seconds. */
    private static final double MAX_FIRST_LOOKS = 3.5e6;

    private static final double GROWTH = 1.5;
    private static final double MAX_SWEEPS = 8000;

    /** A look at a swap takes as long as this many looks at a vertex or an edge in a round. */
    private static final int CELLS_PER_LOOK = 12;

    /** A thread goes on from its own last sequence while that is within this factor of the best. */
    private static final double DRIFT = 1.005;

    private final AtomicInteger runs = new AtomicInteger();

    private final Queue<SwapSequence> drifted = new ConcurrentLinkedQueue<>();
    private volatile double sweeps = FIRST_SWEEPS;

    /** The job must have a sequence. */
    public static boolean fits(Job job) {
        return AnnealingTables.fits(job.instance(), job.options())
                && Timeline.bytes(job.instance().vertexCount(), job.best())
                        <= job.options().memoryLimit() / 2.0
                && (!job.aim().hasRounds()
                        || (EndPenalties.fits(job)
                                && RoundAnnealer.fits(job, job.aim().maxDepth())));
    }

    @Override
    public long work(Job job) {
        long size = job.best().length() + job.instance().vertexCount();
        sweeps = runs.get() == 0 ? Math.min(sweeps, MAX_FIRST_LOOKS / size) : sweeps;
        long looks = (long) (sweeps * size);
        sweeps = Math.min(MAX_SWEEPS, GROWTH * sweeps);
        run(job, looks);
        return LOOK_EFFORT * looks;
    }

    /** Cools once on every thread, over about this many looks at a swap. */
    public void run(Job job, long effort) {
        double affordable = job.options().memoryLimit()
                / 2.0
                / Timeline.bytes(job.instance().vertexCount(), job.best());
        int lanes = (int) Math.max(1, Math.min(job.options().threads(), affordable));
        int first = runs.getAndAdd(lanes);
        Workers.inLanes(lanes, lane -> {
            // Going on from a slightly worse sequence lets a thread drift to where better ones are.
            SwapSequence own = drifted.poll();
            boolean close = own != null && Prices.of(job.instance(), own) <= DRIFT * job.upper();
            drifted.add(cool(job, own != null && close ? own : job.best(), effort, first + lane));
        });
    }

    private SwapSequence cool(Job job, SwapSequence start, long effort, int run) {
        AnnealingTables tables = AnnealingTables.of(job);
        boolean reroutes = Rerouter.applies(job.instance());
        FastRandom random = new FastRandom(run);
        SwapSequence current = start;
        if (reroutes) {
            current = Rerouter.run(tables, job, current, CELLS_PER_LOOK * effort, random);
        }
        long rest = reroutes ? effort / 3 : effort;
        if (!job.aim().hasRounds()) {
            return PriceAnnealer.run(tables, job, current, rest, random);
        }
        Thinning.anneal(job, current, LOOK_EFFORT * rest, run % 2 == 0, random);
        return current;
    }
}
