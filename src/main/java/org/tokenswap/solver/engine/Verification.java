package org.tokenswap.solver.engine;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/**
 * Someone else's swaps, replayed and measured against our answer under the same objective.
 *
 * @param error why they are no solution; empty when they are one
 * @param value what the objective minimizes first; empty unless they are a solution
 * @param price their length or cost; likewise
 */
public record Verification(
        Optional<String> error,
        long length,
        OptionalLong value,
        OptionalLong price,
        Objective objective,
        Result reference) {
    public static Verification of(Instance instance, SwapSequence swaps, Objective objective, Result reference) {
        Optional<String> error = Replay.firstError(instance, swaps);
        if (error.isPresent()) {
            return new Verification(
                    error, swaps.length(), OptionalLong.empty(), OptionalLong.empty(), objective, reference);
        }
        long value = Objectives.value(instance, swaps, objective);
        long price = Prices.of(Objectives.priced(instance, objective), swaps);
        if (!reference.isAtMost(value).orElse(true)
                || (value <= Results.value(reference, objective)
                        && price < reference.secondLowerBound().orElse(0))) {
            throw new IllegalStateException(
                    "a valid sequence of " + Objectives.noun(objective) + " " + value + " contradicts: " + reference);
        }
        return new Verification(
                error, swaps.length(), OptionalLong.of(value), OptionalLong.of(price), objective, reference);
    }

    /** Compares in decimals, so that 23 swaps do not exceed 1.15 times 20. */
    public static boolean exceeds(long value, double ratio, long optimum) {
        return Double.isFinite(ratio)
                && BigDecimal.valueOf(value).compareTo(BigDecimal.valueOf(ratio).multiply(BigDecimal.valueOf(optimum)))
                        > 0;
    }

    /** Returns the optimum where our lower bound meets our own sequence or this one. */
    public OptionalLong optimum() {
        boolean known = reference.status() != Status.INFEASIBLE
                && reference.lowerBound()
                        == Math.min(Results.value(reference, objective), value.orElse(Long.MAX_VALUE));
        return known ? OptionalLong.of(reference.lowerBound()) : OptionalLong.empty();
    }

    /** Returns by how much a solution exceeds the optimum. */
    public OptionalLong excess() {
        return difference(value, optimum());
    }

    /** Returns the least price among the shallowest schedules, where that is asked for and proven. */
    public OptionalLong secondOptimum() {
        long lower = reference.secondLowerBound().orElse(-1);
        boolean met = (lower >= 0 && reference.status() == Status.OPTIMAL)
                || (excess().orElse(1) == 0 && price.orElse(-2) == lower);
        return met ? OptionalLong.of(lower) : OptionalLong.empty();
    }

    /** Returns by how much a solution of the least depth exceeds that price. */
    public OptionalLong secondExcess() {
        return excess().orElse(1) == 0 ? difference(price, secondOptimum()) : OptionalLong.empty();
    }

    private static OptionalLong difference(OptionalLong first, OptionalLong second) {
        return first.isPresent() && second.isPresent()
                ? OptionalLong.of(first.getAsLong() - second.getAsLong())
                : OptionalLong.empty();
    }
}
