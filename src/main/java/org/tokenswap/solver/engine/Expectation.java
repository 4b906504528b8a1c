package org.tokenswap.solver.engine;

import java.util.OptionalLong;

/** What a file says about an instance's answer. Only {@link Comparison} reads it. */
public record Expectation(boolean infeasible, OptionalLong optimum, OptionalLong upperBound) {
    public static final Expectation NONE = new Expectation(false, OptionalLong.empty(), OptionalLong.empty());
}
