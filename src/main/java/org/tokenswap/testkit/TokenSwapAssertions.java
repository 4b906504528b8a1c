package org.tokenswap.testkit;

import org.tokenswap.TokenSwap;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.engine.Verification;

/** Assertions on a solver's swaps, for any test framework. Each throws {@link AssertionError} with the instance. */
public final class TokenSwapAssertions {
    private TokenSwapAssertions() {}

    /** Asserts that the swaps follow edges and reach the target. */
    public static void assertValid(Instance instance, SwapSequence swaps) {
        Replay.firstError(instance, swaps).ifPresent(error -> {
            throw new AssertionError(error + "\n  swaps: " + swaps + "\n  " + instance);
        });
    }

    /** Asserts that the swaps are valid and that no shorter sequence exists. */
    public static void assertOptimal(Instance instance, SwapSequence swaps) {
        assertWithinRatio(instance, swaps, 1);
    }

    /**
     * Asserts that the swaps are valid and at most {@code ratio} times as many as the optimum. It also fails when the default
     * limits leave that unproven.
     */
    public static void assertWithinRatio(Instance instance, SwapSequence swaps, double ratio) {
        if (!(ratio >= 1)) {
            throw new InvalidInputException("the ratio must be at least 1");
        }
        assertValid(instance, swaps);
        Result reference = TokenSwap.solve(instance);
        if (Verification.exceeds(swaps.length(), ratio, reference.lowerBound())) {
            throw new AssertionError(
                    "%d swaps are not within a ratio of %s of the optimum (%s)%n  swaps: %s%n  best:  %s%n  %s"
                            .formatted(swaps.length(), ratio, reference, swaps, reference.swaps(), instance));
        }
    }
}
