package org.tokenswap.solver.crosscheck;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a file says about an instance's answer. Only {@link Comparison} reads it.
 *
 * @param optimum the fewest swaps
 * @param cost in the file's own units
 */
public record Expectation(
        boolean infeasible,
        OptionalLong optimum,
        OptionalLong upperBound,
        OptionalLong depth,
        Optional<BigDecimal> cost) {
    public static final Expectation NONE =
            new Expectation(false, OptionalLong.empty(), OptionalLong.empty(), OptionalLong.empty(), Optional.empty());
}
