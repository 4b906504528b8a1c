package org.tokenswap.testkit;

import java.util.function.Supplier;
import org.tokenswap.TokenSwap;
import org.tokenswap.audit.Demand;
import org.tokenswap.audit.Finding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;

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
        assertWithinRatio(instance, swaps, ratio, Options.defaults());
    }

    /** Asserts that the swaps are valid and optimal under the options' objective, in both parts where it has two. */
    public static void assertOptimal(Instance instance, SwapSequence swaps, Options options) {
        assertWithinRatio(instance, swaps, 1, options);
    }

    /** As without options, for what their objective minimizes first and within their limits. */
    public static void assertWithinRatio(Instance instance, SwapSequence swaps, double ratio, Options options) {
        assertWithinRatio(
                instance,
                swaps,
                ratio,
                options.objective(),
                () -> TokenSwap.solve(instance, options.withLengthOnly(false)));
    }

    static void assertWithinRatio(
            Instance instance, SwapSequence swaps, double ratio, Objective objective, Supplier<Result> ours) {
        if (!(ratio >= 1)) {
            throw new InvalidInputException("the ratio must be at least 1");
        }
        assertValid(instance, swaps);
        Result reference = ours.get();
        Finding finding = Finding.of(instance, new Demand(objective, ratio), reference, swaps);
        if (!finding.passes().orElse(false)) {
            throw new AssertionError("%s not within a ratio of %s of the optimum (%s)%n  swaps: %s%n  best:  %s%n  %s"
                    .formatted(
                            objective == Objective.LENGTH
                                    ? swaps.length() + " swaps are"
                                    : finding.figures()
                                                    .firstPhrase(finding.measure()
                                                            .orElseThrow()
                                                            .value()) + " with " + swaps.length() + " swaps is",
                            ratio,
                            reference,
                            swaps,
                            reference.swaps(),
                            instance));
        }
    }
}
