package org.tokenswap.model;

import java.util.Locale;

/** What to minimize. */
public enum Objective {
    /** The number of swaps. */
    LENGTH,
    /** The number of rounds, each a set of swaps that share no vertex. */
    DEPTH;

    /** Returns the spelling of the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
