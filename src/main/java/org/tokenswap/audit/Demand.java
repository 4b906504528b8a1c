package org.tokenswap.audit;

import java.util.List;
import java.util.function.ToLongFunction;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.solver.engine.Verification;

/**
 * What a run asks of each answer.
 *
 * @param maxRatio of what the objective minimizes first; at 1 the second part must be optimal too
 */
public record Demand(Objective objective, double maxRatio) {
    public static Demand parse(Objective objective, String expectation) {
        if (expectation.equals("valid") || expectation.equals("optimal")) {
            return new Demand(objective, expectation.equals("valid") ? Double.POSITIVE_INFINITY : 1);
        } else if (expectation.matches("ratio:[1-9][0-9]*(\\.[0-9]+)?")) {
            return new Demand(objective, Double.parseDouble(expectation.substring("ratio:".length())));
        }
        throw new InvalidInputException(
                "--expect: expected valid, optimal or ratio:R with R from 1 up, found '" + expectation + "'");
    }

    /** Tells whether the measures are past the ratio if the optimum is what {@code optimum} takes it to be. */
    boolean isMissed(List<Measure> measures, ToLongFunction<Measure> optimum) {
        return measures.stream()
                .limit(maxRatio == 1 ? 2 : 1)
                .anyMatch(measure -> Verification.exceeds(measure.value(), maxRatio, optimum.applyAsLong(measure)));
    }
}
