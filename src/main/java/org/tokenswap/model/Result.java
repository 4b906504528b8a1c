package org.tokenswap.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The answer to an instance. Only this library implements the interface, and may add to it. */
public interface Result {
    Status status();

    /**
     * Returns the number of swaps in the best sequence found.
     *
     * @throws IllegalStateException when the instance is infeasible
     */
    long length();

    /**
     * Returns a proven lower bound on what the objective minimizes first: swaps, rounds, or units of {@link Costs}.
     *
     * @throws IllegalStateException when the instance is infeasible
     */
    long lowerBound();

    /**
     * Returns the best sequence found. It has been replayed, or, when too long to hold, is replayed as it is read.
     *
     * @throws IllegalStateException when the instance is infeasible or only the length was asked for
     */
    SwapSequence swaps();

    /**
     * Returns the number of {@link #layers}.
     *
     * @throws IllegalStateException when the instance is infeasible
     */
    long depth();

    /**
     * Returns the same swaps in rounds that share no vertex, each swap as early as it can be.
     *
     * @throws IllegalStateException when {@link #swaps} does
     */
    List<SwapSequence> layers();

    /**
     * Returns a proven lower bound on the length or cost among the schedules of the least depth; empty unless the objective
     * has two parts and the instance is feasible.
     */
    default OptionalLong secondLowerBound() {
        return OptionalLong.empty();
    }

    /** Returns the units of {@link Costs} that the sequence takes; empty unless the objective has a cost and the instance is feasible. */
    default OptionalLong cost() {
        return OptionalLong.empty();
    }

    /** Returns the method that was asked for or, under {@code auto}, the one that settled the largest component. */
    Method method();

    /** Says why the instance is infeasible, or which limit stopped the method. */
    Optional<String> reason();

    Duration time();

    /** Tells whether the optimum is at most {@code bound}; empty when this result leaves that open. */
    Optional<Boolean> isAtMost(long bound);
}
