package org.tokenswap.solver.schedule;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/**
 * A line of a plan: a step, and when and how much it works. Start from {@link #first} or {@link #shared}.
 *
 * @param name what the trace calls it
 * @param method what a result names when this step made its last gain
 * @param share of the effort, among the rows of its lane that are ready
 * @param applies asked once, when the {@link Turn#FIRST} rows above have had their turn
 * @param starts asked until it holds, and not again
 * @param timeShare of the time that is left at its first slice, after which the step ends
 * @param budget the effort after which the step ends
 */
public record Row(
        String name,
        Method method,
        Supplier<Step> step,
        Turn turn,
        ToDoubleFunction<Job> share,
        Predicate<Job> applies,
        Predicate<Progress> starts,
        double timeShare,
        ToLongFunction<Job> budget) {
    /** When a row gets its slices. */
    public enum Turn {
        /** Whenever it is ready, ahead of all others, in the order of the plan. */
        FIRST,
        /** In turns with the others, on all threads that are free. */
        SHARED,
        /** On one thread beside the others, or in turns with them where there is only one. */
        BESIDE,
        /** When the others have ended, even if the job is settled. A little time is kept for it. */
        LAST
    }

    public static Row of(Turn turn, String name, Method method, Supplier<Step> step) {
        return new Row(name, method, step, turn, job -> 1, job -> true, progress -> true, 1, job -> Long.MAX_VALUE);
    }

    /** A technique that does all its work in one slice, ahead of the rows below. */
    public static Row first(String name, Method method, Consumer<Job> technique) {
        return of(Turn.FIRST, name, method, Step.once(technique));
    }

    public static Row shared(String name, Method method, Supplier<Step> step) {
        return of(Turn.SHARED, name, method, step);
    }

    public static Row beside(String name, Method method, Supplier<Step> step) {
        return of(Turn.BESIDE, name, method, step);
    }

    public Row when(Predicate<Job> condition) {
        return new Row(name, method, step, turn, share, applies.and(condition), starts, timeShare, budget);
    }

    /** Holds the row back until the condition holds, or until no other row has anything to do. */
    public Row after(Predicate<Progress> condition) {
        return new Row(name, method, step, turn, share, applies, starts.and(condition), timeShare, budget);
    }

    public Row withShare(ToDoubleFunction<Job> part) {
        return new Row(name, method, step, turn, part, applies, starts, timeShare, budget);
    }

    public Row withTimeShare(double part) {
        return new Row(name, method, step, turn, share, applies, starts, part, budget);
    }

    public Row withBudget(ToLongFunction<Job> effort) {
        return new Row(name, method, step, turn, share, applies, starts, timeShare, effort);
    }
}
