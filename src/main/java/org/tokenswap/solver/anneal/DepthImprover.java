package org.tokenswap.solver.anneal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/** Lowers the depth of a job's schedule, one attempt at a time. */
public final class DepthImprover implements Step {
    /** The {@linkplain Step effort} of a look at an edge in a round. */
    public static final long LOOK_EFFORT = 10;

    /** Cool runs suit large sparse graphs, and hot ones under pressure suit those where the last few tokens get stuck. */
    private static final List<RoundAnnealer.Recipe> RECIPES = List.of(
            new RoundAnnealer.Recipe(0.6, 0.35, -0.1f, 0.001f, 0.001f),
            new RoundAnnealer.Recipe(0.8, 0.7, -0.2f, 0.03f, 0.006f),
            new RoundAnnealer.Recipe(0.5, 0.4, -0.15f, 0.001f, 0.0005f),
            new RoundAnnealer.Recipe(1, 0.7, -0.3f, 0.002f, 0.0003f));

    private static final int FIRST_SWEEPS = 100;
    private static final double GROWTH = 1.25;
    private static final double MAX_SWEEPS = 1e6;

    private record Ground(Terrain terrain, int[][] distances) {
        static Ground of(Job job) {
            return job.tables()
                    .get(
                            Ground.class,
                            () -> new Ground(
                                    Prices.areUnit(job.instance())
                                            ? Terrain.of(job)
                                            : new Terrain(job.instance().withCosts(null), job.deadline()),
                                    RoundAnnealer.distances(job.instance())));
        }
    }

    private double sweeps = FIRST_SWEEPS;
    private long step = Long.MAX_VALUE;
    private int attempts;

    public static boolean fits(Job job) {
        Instance instance = job.instance();
        return Terrain.fits(instance, job.options())
                && 8.0 * instance.vertexCount() * instance.colorCount()
                        <= job.options().memoryLimit()
                && Rounds.fits(instance, Math.min(job.upper(), 4 * job.lower()), job.options());
    }

    /** Tries for fewer rounds: many fewer while that works, and else one, with more and more effort. */
    @Override
    public long work(Job job) {
        long upper = Math.min(job.upper(), 4 * job.lower() + 4);
        step = Math.max(1, Math.min(step, (upper - job.lower()) / 2));
        int depth = (int) Math.max(job.lower(), upper - step);
        long effort = (long) (sweeps * depth * job.instance().graph().edgeCount());
        int first = attempts;
        attempts += job.options().threads();
        Workers.inLanes(job.options().threads(), lane -> approach(job, depth, effort, first + lane));
        if (job.upper() > depth) {
            step /= 2;
            sweeps = Math.min(MAX_SWEEPS, GROWTH * sweeps);
        }
        return LOOK_EFFORT * effort;
    }

    /** Looks for a schedule of this depth, offers one that it finds, and returns the rounds that came closest. */
    public static List<SwapSequence> approach(Job job, int depth, long effort, int attempt) {
        Terrain terrain = Ground.of(job).terrain;
        int[][] distances = Ground.of(job).distances;
        Dice dice = new Dice(attempt);
        Deadline deadline = job.deadline();
        Rounds rounds = new Rounds(terrain, List.of(), depth);
        long[] least = {Long.MAX_VALUE};
        AtomicReference<List<SwapSequence>> closest = new AtomicReference<>(List.of());
        new RoundAnnealer(terrain, distances, rounds, dice)
                .run(RECIPES.get(attempt % RECIPES.size()), effort, deadline, off -> {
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
