package org.tokenswap.model;

import java.util.Locale;

/** The SAT encodings. */
public enum Encoding {
    /** Layers of disjoint swaps under a waste budget. */
    LAYERED,
    /** One swap per step, with no pruning: slow, and the reference for the other. */
    SEQUENTIAL;

    /** Returns the spelling of the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
