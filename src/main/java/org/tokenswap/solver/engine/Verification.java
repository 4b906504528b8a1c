package org.tokenswap.solver.engine;

import java.util.Optional;
import java.util.OptionalLong;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/**
 * Someone else's swaps, replayed and measured against the optimum.
 *
 * @param error why they are no solution; empty when they are one
 * @param optimum empty when the instance is infeasible or a limit left it open
 */
public record Verification(Optional<String> error, long length, Result reference, OptionalLong optimum) {
    public static Verification of(Instance instance, SwapSequence swaps, Options options) {
        Optional<String> error = Replay.firstError(instance, swaps);
        Result reference = Engine.solve(instance, options.withLengthOnly(true));
        boolean feasible = reference.status() != Status.INFEASIBLE;
        if (error.isEmpty() && !reference.isAtMost(swaps.length()).orElse(true)) {
            throw new IllegalStateException(
                    "a valid sequence of " + swaps.length() + " swaps contradicts: " + reference);
        }
        boolean known = reference.status() == Status.OPTIMAL
                || (feasible && error.isEmpty() && reference.lowerBound() == swaps.length());
        return new Verification(
                error,
                swaps.length(),
                reference,
                known ? OptionalLong.of(reference.lowerBound()) : OptionalLong.empty());
    }

    /** Returns how many swaps a valid sequence has beyond the optimum. */
    public OptionalLong excess() {
        return error.isEmpty() && optimum.isPresent()
                ? OptionalLong.of(length - optimum.getAsLong())
                : OptionalLong.empty();
    }
}
