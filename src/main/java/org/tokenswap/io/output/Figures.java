package org.tokenswap.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Objectives;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Certificate;

/** The numbers of an objective as users see them: counts of swaps and rounds as they are, and costs in the user's own units. */
public record Figures(Instance instance, Objective objective) {
    /** Returns a length, or a cost given in units. */
    public Number price(long value) {
        return Objectives.hasCost(objective) ? cost(instance.costs().orElseThrow(), value) : (Number) value;
    }

    static Number cost(Costs costs, long units) {
        return costs.unit().scale() == 0 ? (Number) units : costs.unit().multiply(BigDecimal.valueOf(units));
    }

    /** Returns a value of what the objective minimizes first. */
    public Number first(long value) {
        return Objectives.hasDepth(objective) ? (Number) value : price(value);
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
        return Objectives.hasCost(objective) ? "cost " + text(price(value)) : swaps(value);
    }

    /** Says "depth 3", or as {@link #pricePhrase}. */
    public String firstPhrase(long value) {
        return Objectives.hasDepth(objective) ? "depth " + value : pricePhrase(value);
    }

    private static String swaps(long count) {
        return count + (count == 1 ? " swap" : " swaps");
    }

    /** The numbers of a feasible answer, whether a solver or a certificate has them. */
    private record Claim(Status status, long length, long depth, long price, long lowerBound, long secondLowerBound) {}

    private Optional<Claim> claim(Result result) {
        return result.status() == Status.INFEASIBLE
                ? Optional.empty()
                : Optional.of(new Claim(
                        result.status(),
                        result.length(),
                        Objectives.hasDepth(objective) ? result.depth() : 0,
                        result.cost().orElse(result.length()),
                        result.lowerBound(),
                        result.secondLowerBound().orElse(0)));
    }

    private static Optional<Claim> claim(Certificate certificate) {
        return certificate.status() == Status.INFEASIBLE
                ? Optional.empty()
                : Optional.of(new Claim(
                        certificate.status(),
                        certificate.length(),
                        certificate.depth(),
                        certificate.price(),
                        certificate.lowerBound(),
                        certificate.secondLowerBound()));
    }

    /** Says what a result proves. */
    public String outcome(Result result) {
        return claim(result).map(this::outcome).orElse("infeasible");
    }

    public String outcome(Certificate certificate) {
        return claim(certificate).map(this::outcome).orElse("infeasible");
    }

    private String outcome(Claim claim) {
        long value = Objectives.hasDepth(objective) ? claim.depth : claim.price;
        StringBuilder text = new StringBuilder(claim.status + ", " + firstPhrase(value));
        if (claim.lowerBound < value) {
            text.append(", at least ").append(text(first(claim.lowerBound)));
        }
        if (objective != Objective.LENGTH) {
            text.append(", with ")
                    .append(Objectives.hasSecond(objective) ? pricePhrase(claim.price) : swaps(claim.length));
        }
        if (Objectives.hasSecond(objective) && claim.secondLowerBound < claim.price) {
            text.append(", at least ").append(text(price(claim.secondLowerBound)));
        }
        return text + (objective == Objective.DEPTH_COST ? ", in " + swaps(claim.length) : "");
    }

    /** Writes {@code length} and {@code lower_bound}, and the further numbers that the objective has. They are null without a feasible result. */
    public void write(JsonGenerator json, Optional<Result> result) throws IOException {
        writeClaim(json, result.flatMap(this::claim));
    }

    /** As for a result, after the objective and the status. */
    public void write(JsonGenerator json, Certificate certificate) throws IOException {
        json.writeStringField("objective", objective.toString());
        json.writeStringField("status", certificate.status().toString());
        writeClaim(json, claim(certificate));
        json.writeStringField("kind", certificate.kind().toString());
    }

    private void writeClaim(JsonGenerator json, Optional<Claim> claim) throws IOException {
        json.writeObjectField("length", claim.map(Claim::length).orElse(null));
        json.writeObjectField(
                "lower_bound", claim.map(known -> first(known.lowerBound)).orElse(null));
        if (Objectives.hasDepth(objective)) {
            json.writeObjectField("depth", claim.map(Claim::depth).orElse(null));
        }
        if (Objectives.hasCost(objective)) {
            json.writeObjectField("cost", claim.map(known -> price(known.price)).orElse(null));
        }
        if (Objectives.hasSecond(objective)) {
            json.writeObjectField(
                    "second_lower_bound",
                    claim.map(known -> price(known.secondLowerBound)).orElse(null));
        }
    }

    /** Returns the chance that no gate fails, where the objective's costs stem from error rates. */
    public OptionalDouble success(SwapSequence swaps) {
        return Objectives.hasCost(objective) ? instance.costs().orElseThrow().success(swaps) : OptionalDouble.empty();
    }
}
