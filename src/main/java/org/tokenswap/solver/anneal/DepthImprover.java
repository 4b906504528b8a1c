package org.tokenswap.solver.anneal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;

/** Lowers the depth of a job's schedule, one attempt at a time. An object serves one thread. */
public final class DepthImprover {
    /** Cool runs suit large sparse graphs, and hot ones under pressure suit those where the last few tokens get stuck. */
    private static final List<RoundAnnealer.Recipe> RECIPES = List.of(
            new RoundAnnealer.Recipe(0.6, 0.35, -0.1f, 0.001f, 0.001f),
            new RoundAnnealer.Recipe(0.8, 0.7, -0.2f, 0.03f, 0.006f),
            new RoundAnnealer.Recipe(0.5, 0.4, -0.15f, 0.001f, 0.0005f),
            new RoundAnnealer.Recipe(1, 0.7, -0.3f, 0.002f, 0.0003f));

    private static final int FIRST_SWEEPS = 100;
    private static final double GROWTH = 1.25;
    private static final double MAX_SWEEPS = 1e6;

    private final Job job;
    private final Terrain terrain;
    private final int[][] distances;
    private final Dice dice;
    private double sweeps = FIRST_SWEEPS;
    private long step = Long.MAX_VALUE;
    private int attempts;

    /** Takes a job that has a schedule and for which {@link #fits} holds. */
    public DepthImprover(Job job, int seed) {
        this.job = job;
        terrain = new Terrain(job.instance().withCosts(null), job.deadline());
        distances = RoundAnnealer.distances(job.instance());
        dice = new Dice(seed);
        attempts = seed;
    }

    public static boolean fits(Job job) {
        Instance instance = job.instance();
        return Terrain.fits(instance, job.options())
                && 8.0 * instance.vertexCount() * instance.colorCount()
                        <= job.options().memoryLimit()
                && Rounds.fits(instance, Math.min(job.upper(), 4 * job.lower()), job.options());
    }

    /** Tries for fewer rounds: many fewer while that works, and else one, with more and more effort. Returns the effort. */
    public long attempt() {
        long upper = Math.min(job.upper(), 4 * job.lower() + 4);
        step = Math.max(1, Math.min(step, (upper - job.lower()) / 2));
        int depth = (int) Math.max(job.lower(), upper - step);
        long effort = (long) (sweeps * depth * terrain.ends.length / 2);
        approach(depth, effort, job.deadline());
        if (job.upper() > depth) {
            step /= 2;
            sweeps = Math.min(MAX_SWEEPS, GROWTH * sweeps);
        }
        return effort;
    }

    /** Looks for a schedule of this depth, offers one that it finds, and returns the rounds that came closest. */
    public List<SwapSequence> approach(int depth, long effort, Deadline deadline) {
        Rounds rounds = new Rounds(terrain, List.of(), depth);
        long[] least = {Long.MAX_VALUE};
        AtomicReference<List<SwapSequence>> closest = new AtomicReference<>(List.of());
        new RoundAnnealer(terrain, distances, rounds, dice)
                .run(RECIPES.get(attempts++ % RECIPES.size()), effort, deadline, off -> {
                    if (off == 0) {
                        job.offer(Thinning.thinned(terrain, rounds, dice, deadline));
                    } else if (off < least[0] && off < 2L * terrain.n) {
                        least[0] = off;
                        closest.set(rounds.layers());
                    }
                    return job.upper() <= depth || job.lower() > depth;
                });
        return requireNonNull(closest.get());
    }
}
