package org.tokenswap.audit;

import java.util.Optional;

/**
 * A length, depth or cost of a solver's answer, beside what we know of its optimum.
 *
 * @param reference that of our best sequence
 */
public record Measure(long value, long reference, long lowerBound) {
    /** Returns the upper bound on the optimum, which the solver's own answer may give. */
    public long best() {
        return Math.min(value, reference);
    }

    public boolean isWorse() {
        return value > reference;
    }

    public boolean hasKnownOptimum() {
        return lowerBound == best();
    }

    /** Returns the bounds on the value over the optimum; empty where the optimum is 0. */
    public Optional<Ratio> ratio() {
        return best() == 0
                ? Optional.empty()
                : Optional.of(new Ratio((double) value / best(), (double) value / Math.max(1, lowerBound)));
    }
}
