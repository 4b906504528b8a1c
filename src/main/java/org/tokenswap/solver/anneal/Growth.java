package org.tokenswap.solver.anneal;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/**
 * Lowers the depth by growing schedules from nothing. Each thread has an attempt of its own, and each new attempt anneals longer, so
 * whenever time runs out, a good part of it went into finished ones.
 */
public final class Growth implements Step {
    private static final long SLICE_EFFORT_PER_VERTEX = 40_000;

    /** The rounds that stay open. Half as many save little time, and leave stragglers that cost a third more rounds. */
    private static final int WINDOW = 60;

    private static final int FIRST_SWEEPS = 3;
    private static final double GROWTH = 1.4;

    /** After this many attempts, more sweeps gain less than new luck does. */
    private static final int LONGEST = 17;

    private final Queue<GrowingSchedule> open = new ConcurrentLinkedQueue<>();
    private final AtomicInteger attempts = new AtomicInteger();

    public static boolean fits(Job job) {
        return EndPenalties.fits(job) && RoundAnnealer.fits(job, WINDOW);
    }

    @Override
    public long work(Job job) {
        long slice = SLICE_EFFORT_PER_VERTEX * job.instance().vertexCount();
        Workers.inLanes(job.options().threads(), lane -> {
            GrowingSchedule schedule = Objects.requireNonNullElseGet(open.poll(), () -> start(job));
            long end = schedule.effort() + slice;
            while (schedule.advance(job, job.upper() - 1)) {
                if (schedule.effort() >= end) {
                    open.add(schedule);
                    return;
                }
            }
        });
        return slice;
    }

    private GrowingSchedule start(Job job) {
        int attempt = attempts.getAndIncrement();
        int sweeps = (int) (FIRST_SWEEPS * StrictMath.pow(GROWTH, Math.min(attempt, LONGEST)));
        return new GrowingSchedule(job, attempt, sweeps, WINDOW);
    }

    /** Spends about so many looks at an edge on a schedule of this depth, offers one that it finds, and returns the rounds that came closest. */
    public static List<SwapSequence> nearMiss(Job job, int depth, long looks, int attempt) {
        if (!fits(job) || !RoundAnnealer.fits(job, depth)) {
            return List.of();
        }
        long looksPerSweep = (long) depth * job.instance().graph().edgeCount();
        int sweeps = (int) (1 + looks / looksPerSweep / (depth / 2 + GrowingSchedule.LAST_TURNS));
        GrowingSchedule schedule = new GrowingSchedule(job, -1 - attempt, sweeps, depth);
        while (job.lower() <= depth && job.upper() > depth && schedule.advance(job, depth)) {}
        return schedule.layers();
    }
}
