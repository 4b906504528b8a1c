package org.tokenswap.io.token;

/** What the values of a text of tokens mean. */
public enum Role {
    /** The color that each vertex holds. */
    INITIAL,
    /** The color that each vertex must get. */
    TARGET,
    /** Where each vertex's token must go. */
    MAPPING,
    /** Where each vertex's token must come from. */
    PATTERN,
    /** The vertex of each logical qubit. */
    LAYOUT;

    boolean isColors() {
        return this == INITIAL || this == TARGET;
    }

    boolean isPermutation() {
        return this == MAPPING || this == PATTERN;
    }
}
