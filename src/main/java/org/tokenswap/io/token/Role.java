package org.tokenswap.io.token;

/** What a text of tokens gives: each vertex's color now or at the end, its token's destination or origin, or a layout. */
enum Role {
    INITIAL,
    TARGET,
    MAPPING,
    PATTERN,
    LAYOUT;

    boolean isColors() {
        return this == INITIAL || this == TARGET;
    }

    boolean isPermutation() {
        return this == MAPPING || this == PATTERN;
    }
}
