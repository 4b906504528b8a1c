package org.tokenswap.solver.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Objectives;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/**
 * The engine's {@link Result}. A null sequence stands for an infeasible instance.
 *
 * @param upper the sequence's value in the first part of the objective
 * @param price its length or cost
 */
public record Answer(
        @Nullable SwapSequence sequence,
        long lower,
        long upper,
        OptionalLong secondLowerBound,
        long price,
        Options options,
        Method method,
        Optional<String> reason,
        Optional<Limit> limit,
        Duration time)
        implements Result {
    @Override
    public Status status() {
        if (sequence == null) {
            return Status.INFEASIBLE;
        }
        return lower == upper && secondLowerBound.orElse(price) == price ? Status.OPTIMAL : Status.BOUNDED;
    }

    @Override
    public Optional<Boolean> isAtMost(long bound) {
        if (sequence == null || lower > bound) {
            return Optional.of(false);
        }
        return upper <= bound ? Optional.of(true) : Optional.empty();
    }

    @Override
    public long depth() {
        SwapSequence swaps = feasible();
        return Objectives.hasDepth(options.objective()) ? upper : Layers.depth(swaps);
    }

    @Override
    public OptionalLong cost() {
        return sequence != null && Objectives.hasCost(options.objective())
                ? OptionalLong.of(price)
                : OptionalLong.empty();
    }

    @Override
    public List<SwapSequence> layers() {
        return Layers.of(swaps());
    }

    private SwapSequence feasible() {
        if (sequence == null) {
            throw new IllegalStateException("the instance is infeasible: " + reason.orElse(""));
        }
        return sequence;
    }

    @Override
    public long length() {
        return feasible().length();
    }

    @Override
    public long lowerBound() {
        feasible();
        return lower;
    }

    @Override
    public SwapSequence swaps() {
        if (options.lengthOnly()) {
            throw new IllegalStateException("only the length was asked for");
        }
        return feasible();
    }

    @Override
    public String toString() {
        return sequence == null
                ? "infeasible"
                : status() + ", " + Objectives.noun(options.objective()) + " " + upper + ", lower bound " + lower;
    }
}
