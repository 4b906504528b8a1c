package org.tokenswap.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Aims;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/** The numbers of an objective as users see them: counts of swaps and rounds as they are, and costs in the user's own units. */
public record Figures(Instance instance, Objective objective) {
    /** Returns a length, or a cost given in units. */
    public Number price(long value) {
        return Aims.hasCost(objective) ? cost(instance.costs().orElseThrow(), value) : (Number) value;
    }

    static Number cost(Costs costs, long units) {
        return costs.unit().scale() == 0 ? (Number) units : costs.unit().multiply(BigDecimal.valueOf(units));
    }

    /** Returns a value of what the objective minimizes first. */
    public Number first(long value) {
        return Aims.hasDepth(objective) ? (Number) value : price(value);
    }

    public @Nullable Number first(OptionalLong value) {
        return value.isPresent() ? first(value.getAsLong()) : null;
    }

    public @Nullable Number price(OptionalLong value) {
        return value.isPresent() ? price(value.getAsLong()) : null;
    }

    public static String text(Number number) {
        return number instanceof BigDecimal decimal ? decimal.toPlainString() : number.toString();
    }

    /** Says "5 swaps" or "cost 0.25". */
    public String pricePhrase(long value) {
        return Aims.hasCost(objective) ? "cost " + text(price(value)) : swaps(value);
    }

    /** Says "depth 3", or as {@link #pricePhrase}. */
    public String firstPhrase(long value) {
        return Aims.hasDepth(objective) ? "depth " + value : pricePhrase(value);
    }

    private static String swaps(long count) {
        return count + (count == 1 ? " swap" : " swaps");
    }

    /** Says what a result proves. */
    public String outcome(Result result) {
        if (result.status() == Status.INFEASIBLE) {
            return "infeasible";
        }
        long value = Aims.value(result, objective);
        long price = result.cost().orElse(result.length());
        StringBuilder text = new StringBuilder(result.status() + ", " + firstPhrase(value));
        if (result.lowerBound() < value) {
            text.append(", at least ").append(text(first(result.lowerBound())));
        }
        if (objective != Objective.LENGTH) {
            text.append(", with ").append(Aims.hasSecond(objective) ? pricePhrase(price) : swaps(result.length()));
        }
        if (result.secondLowerBound().orElse(price) < price) {
            text.append(", at least ")
                    .append(text(price(result.secondLowerBound().orElseThrow())));
        }
        return text + (objective == Objective.DEPTH_COST ? ", in " + swaps(result.length()) : "");
    }

    /** Writes {@code length} and {@code lower_bound}, and the further numbers that the objective has. They are null without a feasible result. */
    public void write(JsonGenerator json, Optional<Result> given) throws IOException {
        Optional<Result> result = given.filter(any -> any.status() != Status.INFEASIBLE);
        json.writeObjectField("length", result.map(Result::length).orElse(null));
        json.writeObjectField(
                "lower_bound",
                result.map(feasible -> first(feasible.lowerBound())).orElse(null));
        if (Aims.hasDepth(objective)) {
            json.writeObjectField("depth", result.map(Result::depth).orElse(null));
        }
        if (Aims.hasCost(objective)) {
            json.writeObjectField(
                    "cost", result.map(feasible -> price(feasible.cost())).orElse(null));
        }
        if (Aims.hasSecond(objective)) {
            json.writeObjectField(
                    "second_lower_bound",
                    result.map(feasible -> price(feasible.secondLowerBound())).orElse(null));
        }
    }

    /** Returns the chance that no gate fails, where the objective's costs stem from error rates. */
    public OptionalDouble success(SwapSequence swaps) {
        return Aims.hasCost(objective) ? instance.costs().orElseThrow().success(swaps) : OptionalDouble.empty();
    }
}
