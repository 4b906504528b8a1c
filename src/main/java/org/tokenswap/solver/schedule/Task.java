package org.tokenswap.solver.schedule;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.tokenswap.limit.Deadline;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/** A row of a plan on one job: its step, and what that has had so far. The scheduler's lock guards it. */
final class Task {
    /** A stuck step gets this part of its share. */
    private static final double STUCK_SHARE = 0.15;

    final Row row;

    /** The effort so far over the share. Whoever has the least goes next. */
    double pass;

    private @Nullable Step step;
    private @Nullable Deadline deadline;
    private boolean started;
    private boolean ended;
    private long effort;
    private long heldBytes;

    Task(Row row) {
        this.row = row;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean isHeldBack() {
        return step != null && !started;
    }

    /** Tells whether the step could work now. One that starts late gets no credit for the time before {@code now}. */
    boolean isReady(Progress progress, double now) {
        if (step == null && !ended) {
            ended = !row.applies().test(progress.job());
            step = ended ? null : row.step().get();
        }
        if (isHeldBack() && row.starts().test(progress)) {
            start(now);
        }
        return step != null && started && step.isReady(progress.job());
    }

    void start(double now) {
        started = true;
        pass = now;
    }

    Step step() {
        return requireNonNull(step);
    }

    Deadline deadline(Deadline ofPlan) {
        if (deadline == null) {
            deadline = ofPlan.share(row.timeShare());
        }
        return deadline;
    }

    long heldBytes() {
        return heldBytes;
    }

    /** Takes note of a slice, and lets go of a step that has ended. */
    void charge(Job job, long slice) {
        effort += slice;
        ended = slice == Step.FINISHED || effort >= row.budget().applyAsLong(job);
        heldBytes = ended ? 0 : step().heldBytes();
        if (ended) {
            step = null;
        } else {
            pass += slice / (row.share().applyAsDouble(job) * (step().isStuck() ? STUCK_SHARE : 1));
        }
    }
}
