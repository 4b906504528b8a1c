package org.tokenswap.solver.anneal;

import java.util.List;
import org.tokenswap.graph.Layers;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;

/** Takes the needless swaps out of a schedule without making it deeper. */
public final class Thinning {

    private static final int QUICK_PATIENCE = 4;
    private static final int PATIENCE = 200;
    private static final long MAX_EFFORT = 10_000_000;

    private Thinning() {}

    public static void removeNeedlessSwaps(Job job) {
        if (Terrain.fits(job.instance(), job.options()) && Rounds.fits(job.instance(), job.upper(), job.options())) {
            Terrain terrain = Terrain.of(job);
            List<SwapSequence> layers = Layers.of(job.best());
            Rounds rounds = new Rounds(terrain, layers, layers.size());
            thin(
                    terrain,
                    rounds,
                    (int) Math.min(PATIENCE, layers.size() * (long) layers.size()),
                    new Dice(0),
                    job.deadline());
            job.offer(rounds.sequence());
            if (Rerouter.applies(job.instance())) {
                Job capped = job.aside(Aim.priceWithin(job.upper()));
                capped.offer(job.best());
                try {
                    Rerouter.run(terrain, capped, job.best(), 30L * terrain.n * terrain.n, new Dice(0));
                } finally {
                    job.offer(capped.best());
                }
            }
        }
    }

    static SwapSequence thinned(Terrain terrain, Rounds rounds, Dice dice, Deadline deadline) {
        thin(terrain, rounds, QUICK_PATIENCE, dice, deadline);
        return rounds.sequence();
    }

    /** Cancels swaps in pairs, and moves the others about, until some sweeps in a row have found no pair. */
    private static void thin(Terrain terrain, Rounds rounds, int patience, Dice dice, Deadline deadline) {
        long effort = 0;
        for (int stale = 0;
                stale < patience && (stale == 0 || effort < MAX_EFFORT) && !deadline.expired();
                effort += rounds.token.length) {
            stale++;
            for (int t = 0; t < rounds.depth; t++) {
                for (int u = 0; u < terrain.n; u++) {
                    int a = rounds.token[t * terrain.n + u];
                    int v = rounds.at(a, t + 1);
                    if (v > u && cancel(terrain, rounds, a, rounds.token[t * terrain.n + v], t, dice)) {
                        stale = 0;
                    }
                }
            }
        }
    }

    /** Removes a swap and returns true, or else moves it where it is no dearer. */
    private static boolean cancel(Terrain terrain, Rounds rounds, int a, int b, int t, Dice dice) {
        int other = terrain.colorOf[a] == terrain.colorOf[b] ? rounds.depth : rounds.otherSlot(a, b, t, true, dice);
        if (other < 0) {
            return false;
        }
        boolean gone = other == rounds.depth || rounds.at(a, other) != rounds.at(a, other + 1);
        if (gone
                || terrain.price(rounds.at(a, other), rounds.at(b, other))
                        <= terrain.price(rounds.at(a, t), rounds.at(b, t))) {
            rounds.exchange(a, b, Math.min(t, other), Math.max(t, other));
        }
        return gone;
    }
}
