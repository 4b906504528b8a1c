package org.tokenswap.model;

import java.util.Locale;

/** What is known about an instance. */
public enum Status {
    /** The sequence is proven shortest. */
    OPTIMAL,
    /** The optimum lies between the lower bound and the length of the sequence. */
    BOUNDED,
    /** No sequence exists. */
    INFEASIBLE;

    /** Returns the spelling of the command line and the JSON output. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
