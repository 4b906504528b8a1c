package org.tokenswap.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.engine.Verification;

/**
 * A solver's answer to one instance, judged.
 *
 * @param reference our own answer
 * @param length present when the solver gave a valid sequence
 */
public record Finding(
        Instance instance, Result reference, OptionalLong length, Optional<Failure> failure, String detail) {
    /** Judges a reply. A sequence is too long when it exceeds {@code maxRatio} times our best. */
    static Finding of(Instance instance, Result reference, Reply reply, double maxRatio) {
        boolean feasible = reference.status() != Status.INFEASIBLE;
        BiFunction<Failure, String, Finding> fault = (failure, detail) ->
                new Finding(instance, reference, OptionalLong.empty(), Optional.of(failure), detail);
        if (reply instanceof Reply.Broken broken) {
            return fault.apply(broken.failure(), broken.detail());
        } else if (!(reply instanceof Reply.Swaps answer)) {
            return feasible
                    ? fault.apply(
                            Failure.FALSE_INFEASIBLE,
                            "it says infeasible, but " + reference.length() + " swaps suffice")
                    : new Finding(instance, reference, OptionalLong.empty(), Optional.empty(), "");
        } else {
            SwapSequence swaps = answer.swaps();
            Verification verified = Verification.of(instance, swaps, Objective.LENGTH, reference);
            String error = verified.error().orElse("");
            int[] ends = swaps.toArray();
            if (error.isEmpty() && swaps.length() <= reference.length()) {
                return new Finding(instance, reference, OptionalLong.of(swaps.length()), Optional.empty(), "");
            } else if (error.isEmpty()) {
                Failure failure = Verification.exceeds(swaps.length(), maxRatio, reference.length())
                        ? Failure.TOO_LONG
                        : Failure.SUBOPTIMAL;
                return new Finding(
                        instance,
                        reference,
                        OptionalLong.of(swaps.length()),
                        Optional.of(failure),
                        swaps.length() + " swaps where " + reference.length() + " suffice");
            } else if (!feasible) {
                return fault.apply(
                        Failure.MISSED_INFEASIBLE,
                        "it gives swaps, but " + reference.reason().orElseThrow());
            } else if (IntStream.range(0, ends.length)
                    .anyMatch(i -> !instance.graph().hasEdge(ends[i], ends[i ^ 1]))) {
                return fault.apply(Failure.ILLEGAL_SWAP, error);
            } else if (Replay.firstError(
                            Instance.of(
                                    instance.graph(),
                                    /* initial= */ instance.target(),
                                    /* target= */ instance.initial()),
                            swaps)
                    .isEmpty()) {
                return fault.apply(
                        Failure.INVERSE_MAPPING, error + "; the answer would be right for the inverse mapping");
            }
            return fault.apply(Failure.WRONG_END, error);
        }
    }

    /** Returns optimal, suboptimal, invalid, crash, timeout or unknown. */
    public String verdict() {
        return failure.map(kind -> kind.verdict)
                .orElse(isInfeasible() || optimum().isPresent() ? "optimal" : "unknown");
    }

    public boolean isInfeasible() {
        return reference.status() == Status.INFEASIBLE;
    }

    public OptionalLong optimum() {
        return new Verification(Optional.empty(), 0, length, length, Objective.LENGTH, reference).optimum();
    }

    /** Returns the length over the optimum, where both are known and the optimum is not 0. */
    public OptionalDouble ratio() {
        return length.isPresent() && optimum().orElse(0) > 0
                ? OptionalDouble.of((double) length.getAsLong() / optimum().getAsLong())
                : OptionalDouble.empty();
    }

    /** Tells whether the answer meets the run's demand; empty when our bounds leave that open. */
    public Optional<Boolean> passes(double maxRatio) {
        if (failure.filter(kind -> kind != Failure.SUBOPTIMAL).isPresent()) {
            return Optional.of(false);
        }
        return length.isPresent() && Verification.exceeds(length.getAsLong(), maxRatio, reference.lowerBound())
                ? Optional.empty()
                : Optional.of(true);
    }

    /** Writes the instance with our answer, in the instance format. */
    public void writeInstance(JsonGenerator json) throws IOException {
        JsonOutput.instance(json, instance);
        if (isInfeasible()) {
            json.writeStringField("optimum", "infeasible");
        } else {
            json.writeNumberField(reference.status() == Status.OPTIMAL ? "optimum" : "upper_bound", reference.length());
            json.writeFieldName("swaps");
            JsonOutput.pairs(json, instance.vertexLabels(), reference.swaps());
        }
    }
}
