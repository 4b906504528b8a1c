package org.tokenswap.solver.approx;

import java.util.List;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairTable;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;
import org.tokenswap.solver.search.UnusedPotentials;

/** Beam search under each new pair potential. It often finds the sequence that would otherwise take the last and largest search. */
public final class PairBeam implements Step {
    private static final int MAX_WIDTH = 1200;

    /** Keeps a beam cheaper than the round of the pair program before it. */
    private static final int TERMS_PER_VARIABLE = 1500;

    @Override
    public boolean isReady(Job job) {
        return !UnusedPotentials.of(job).isEmpty();
    }

    @Override
    public long work(Job job) {
        Instance instance = job.instance();
        double termsPerSlot =
                (double) job.upper() * instance.vertexCount() * instance.vertexCount() * instance.colorCount();
        double affordable = Math.min(MAX_WIDTH, TERMS_PER_VARIABLE * PairProgram.size(instance) / termsPerSlot);
        List<UnusedPotentials.Entry> potentials = UnusedPotentials.of(job).take();
        Workers.forEach(
                potentials.size(),
                job.options().threads(),
                i -> follow(
                        job,
                        potentials.get(i).direction(),
                        potentials.get(i).pairs(),
                        1 + (int) Math.min(affordable, potentials.get(i).iterations())));
        return 0;
    }

    public static void follow(Job job, Direction direction, PairTable pairs, int width) {
        for (boolean focused : List.of(true, false)) {
            if (!job.isSettled()) {
                new Beam(direction.instance(), pairs, width)
                        .search(job.upper(), focused, job.deadline())
                        .map(direction::asGiven)
                        .ifPresent(job::offer);
            }
        }
    }
}
