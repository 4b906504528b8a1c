package org.tokenswap.solver.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Bounds;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/**
 * Runs a plan for the price alone, as a step of a job in which rounds count. Its sequences may be shallow enough, and its bounds on
 * the price hold within any depth.
 */
public final class WithoutRounds implements Step {
    private final List<Row> plan;
    private @Nullable Job free;
    private @Nullable Scheduler scheduler;

    public WithoutRounds(List<Row> plan) {
        this.plan = plan;
    }

    @Override
    public long work(Job job) {
        if (free == null || scheduler == null) {
            free = job.aside(Aim.PRICE).on(1);
            job.bounds().best().ifPresent(free::offer);
            scheduler = new Scheduler(plan, free);
        }
        long effort = scheduler.nextSlice();
        Bounds found = free.bounds();
        found.best().ifPresent(job::offer);
        if (!job.aim().isDepth()) {
            found.evidence().ifPresent(evidence -> job.raise(found.provenByEvidence(), evidence));
            job.raise(found.lower());
        }
        return effort;
    }
}
