package org.tokenswap.solver;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One technique at work on one job. It reports what it finds to the job, and knows no other step. Effort is counted and not timed,
 * so that one thread takes the same turns on every machine. Its unit is about a nanosecond of each thread that the step was given.
 */
public interface Step {
    /** What {@link #work} returns when the step has no more to give. */
    long FINISHED = -1;

    /**
     * Does the next slice of work, with the job's threads and memory, and returns its effort.
     *
     * @throws LimitException when time or room runs out. That ends this step, and what it reported stands.
     */
    long work(Job job);

    /** Tells whether there is anything to do just now. */
    default boolean isReady(Job job) {
        return true;
    }

    /** Tells whether more of the same is unlikely to help, so that others should get most of the time. */
    default boolean isStuck() {
        return false;
    }

    /** Returns about how many bytes the step holds between its slices. */
    default long heldBytes() {
        return 0;
    }

    /** Makes steps of a technique that does all its work in one slice. */
    static Supplier<Step> once(Consumer<Job> technique) {
        return () -> job -> {
            technique.accept(job);
            return FINISHED;
        };
    }
}
