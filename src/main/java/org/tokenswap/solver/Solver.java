package org.tokenswap.solver;

import java.util.Optional;
import org.tokenswap.model.Instance;

/** A method that is a single technique, for connected, feasible instances. */
public interface Solver {
    /** Says why the method does not apply to a connected instance; empty when it does. */
    default Optional<String> objection(Instance instance) {
        return Optional.empty();
    }

    /** Tells whether the method's argument holds when edges differ in price. */
    default boolean takesCosts() {
        return false;
    }

    /**
     * Reports sequences and lower bounds to the job until it is settled or the method has no more to give.
     *
     * @throws LimitException when time or room runs out; what was reported stands
     */
    void solve(Job job);

    static Optional<String> unless(boolean applies, String objection) {
        return applies ? Optional.empty() : Optional.of(objection);
    }

    static Optional<String> unlessTwoColors(Instance instance) {
        return unless(instance.colorCount() <= 2, "has " + instance.colorCount() + " colors, not two");
    }
}
