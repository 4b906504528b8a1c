package org.tokenswap.request;

import java.util.Optional;

/** Finished work on an item. Items may finish in any order, so a lasting effect waits for the commit, which comes in theirs. */
public interface Outcome<R extends Report> {
    R commit();

    /** Returns the report if it is worth showing after a stop, when nothing is committed. */
    default Optional<R> ifCutShort() {
        return Optional.empty();
    }
}
