package org.tokenswap.solver.engine;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/**
 * Someone else's swaps, replayed and measured against our answer.
 *
 * @param error why they are no solution; empty when they are one
 */
public record Verification(Optional<String> error, long length, Result reference) {
    public static Verification of(Instance instance, SwapSequence swaps, Result reference) {
        Optional<String> error = Replay.firstError(instance, swaps);
        if (error.isEmpty() && !reference.isAtMost(swaps.length()).orElse(true)) {
            throw new IllegalStateException(
                    "a valid sequence of " + swaps.length() + " swaps contradicts: " + reference);
        }
        return new Verification(error, swaps.length(), reference);
    }

    /** Returns the optimum where our lower bound meets our own sequence or another valid one. */
    public static OptionalLong optimum(Result reference, OptionalLong validLength) {
        boolean known = reference.status() != Status.INFEASIBLE
                && reference.lowerBound() == Math.min(reference.length(), validLength.orElse(Long.MAX_VALUE));
        return known ? OptionalLong.of(reference.lowerBound()) : OptionalLong.empty();
    }

    /** Compares in decimals, so that 23 swaps do not exceed 1.15 times 20. */
    public static boolean exceeds(long length, double ratio, long optimum) {
        return Double.isFinite(ratio)
                && BigDecimal.valueOf(length)
                                .compareTo(BigDecimal.valueOf(ratio).multiply(BigDecimal.valueOf(optimum)))
                        > 0;
    }

    public OptionalLong optimum() {
        return optimum(reference, error.isEmpty() ? OptionalLong.of(length) : OptionalLong.empty());
    }

    /** Returns how many swaps a valid sequence has beyond the optimum. */
    public OptionalLong excess() {
        return error.isEmpty() && optimum().isPresent()
                ? OptionalLong.of(length - optimum().getAsLong())
                : OptionalLong.empty();
    }
}
