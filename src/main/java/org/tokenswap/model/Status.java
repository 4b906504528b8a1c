package org.tokenswap.model;

import java.util.Locale;

/** What is known about an instance. */
public enum Status {
    /** The sequence is proven best, in each part of the objective. */
    OPTIMAL,
    /** The optimum lies between the lower bound and the value of the sequence. */
    BOUNDED,
    /** No sequence exists. */
    INFEASIBLE;

    /** Returns the spelling of the command line and the JSON output. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
