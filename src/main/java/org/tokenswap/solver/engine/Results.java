package org.tokenswap.solver.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;

/** Reads a {@link Result} under the objective that it was found for. */
public final class Results {
    private Results() {}

    /** Returns what the objective minimizes first, for a feasible result. */
    public static long value(Result result, Objective objective) {
        return Objectives.hasDepth(objective) ? result.depth() : price(result);
    }

    /** Returns the cost where the objective has one, and else the length. */
    public static long price(Result result) {
        return result.cost().orElse(result.length());
    }

    /** Returns the limit that left a result open, of which its reason speaks. */
    public static Optional<Limit> limit(Result result) {
        return result instanceof Answer answer ? answer.limit() : Optional.empty();
    }

    /** Returns the answer that a construction proves, after replaying it. The objective has one part. */
    public static Result known(Instance instance, SwapSequence optimal, Objective objective) {
        SwapSequence swaps = SwapSequence.of(Replay.guarded(instance, optimal).toArray());
        long value = Objectives.value(instance, swaps, objective);
        return new Answer(
                swaps,
                value,
                value,
                OptionalLong.empty(),
                Prices.of(Objectives.priced(instance, objective), swaps),
                Options.defaults().withObjective(objective),
                Method.AUTO,
                Optional.empty(),
                Optional.empty(),
                Duration.ZERO);
    }
}
