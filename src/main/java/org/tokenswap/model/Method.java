package org.tokenswap.model;

import java.util.Locale;

/** The ways to solve an instance. */
public enum Method {
    /** Chooses for each component. */
    AUTO,
    /** Bounded-length SAT formulas, on any graph. */
    SAT,
    /** Plain breadth-first search, on any small graph. */
    BFS;

    /** Returns the spelling of the command line and the JSON output. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
