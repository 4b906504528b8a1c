package org.tokenswap.audit;

import java.util.Locale;

/** The ways in which an answer falls short. Shrinking keeps the way. */
public enum Failure {
    ILLEGAL_SWAP("invalid"),
    WRONG_END("invalid"),
    INVERSE_MAPPING("invalid"),
    FALSE_INFEASIBLE("invalid"),
    MISSED_INFEASIBLE("invalid"),
    GARBAGE("invalid"),
    ENDLESS_OUTPUT("invalid"),
    NONDETERMINISTIC("invalid"),
    CRASH("crash"),
    TIMEOUT("timeout"),
    /** Worse than a baseline records. */
    REGRESSION("suboptimal"),
    /** Worse than our answer, by more than the run allows. */
    TOO_LONG("suboptimal"),
    /** Worse than our answer, within what the run allows. */
    SUBOPTIMAL("suboptimal");

    final String verdict;

    Failure(String verdict) {
        this.verdict = verdict;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
