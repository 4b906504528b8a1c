package org.tokenswap.model;

import java.util.Locale;

/** What to minimize. */
public enum Objective {
    /** The number of swaps. Costs are ignored. */
    LENGTH,
    /** The number of rounds, each a set of swaps that share no vertex. */
    DEPTH,
    /** The depth, and then the number of swaps among the schedules of that depth. */
    DEPTH_LENGTH,
    /** The sum of the swapped edges' {@link Costs}. */
    COST,
    /** The depth, and then the cost among the schedules of that depth. */
    DEPTH_COST;

    /** Returns the spelling of the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ',');
    }
}
