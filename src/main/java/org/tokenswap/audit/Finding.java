package org.tokenswap.audit;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Placements;
import org.tokenswap.graph.Prices;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.engine.Results;
import org.tokenswap.solver.engine.Verification;

/**
 * A solver's answer to one instance, judged.
 *
 * @param reference our own answer
 * @param swaps the solver's, valid or not
 * @param measures none unless they are valid; then what the objective minimizes first, and its second part unless ours is shallower
 */
public record Finding(
        Instance instance,
        Demand demand,
        Result reference,
        Optional<SwapSequence> swaps,
        List<Measure> measures,
        Optional<Failure> failure,
        String detail) {

    public static Finding of(Instance instance, Demand demand, Result reference, SwapSequence swaps) {
        return of(instance, demand, reference, new Reply.Swaps(swaps));
    }

    static Finding of(Instance instance, Demand demand, Result reference, Reply reply) {
        Finding clean = new Finding(
                instance,
                demand,
                reference,
                reply instanceof Reply.Swaps answer ? Optional.of(answer.swaps()) : Optional.empty(),
                List.of(),
                Optional.empty(),
                "");
        if (reply instanceof Reply.Broken broken) {
            return clean.failing(broken.failure(), broken.detail());
        } else if (reply instanceof Reply.Swaps answer) {
            Verification verified = Verification.of(instance, answer.swaps(), demand.objective(), reference);
            return verified.error()
                    .map(error -> clean.invalid(answer.swaps(), error))
                    .orElseGet(() -> clean.measured(verified));
        }
        return clean.isInfeasible()
                ? clean
                : clean.failing(
                        Failure.FALSE_INFEASIBLE, "it says infeasible, but " + reference.length() + " swaps suffice");
    }

    Finding failing(Failure kind, String cause) {
        return new Finding(instance, demand, reference, swaps, measures, Optional.of(kind), cause);
    }

    private Finding invalid(SwapSequence given, String error) {
        int[] ends = given.toArray();
        if (isInfeasible()) {
            return failing(
                    Failure.MISSED_INFEASIBLE,
                    "it gives swaps, but " + reference.reason().orElseThrow());
        } else if (IntStream.range(0, ends.length)
                .anyMatch(i -> !instance.graph().hasEdge(ends[i], ends[i ^ 1]))) {
            return failing(Failure.ILLEGAL_SWAP, error);
        }
        String cause = Protocol.hasMapping(instance) ? strayToken(given) : error;
        return Replay.firstError(Placements.reversed(instance), given).isEmpty()
                ? failing(Failure.INVERSE_MAPPING, cause + "; the answer would be right for the inverse mapping")
                : failing(Failure.WRONG_END, cause);
    }

    /** A solver that was given a mapping knows vertices, and no colors. */
    private String strayToken(SwapSequence given) {
        int[] origins = IntStream.range(0, instance.vertexCount()).toArray();
        given.forEach((u, v) -> IntArrays.swap(origins, u, v));
        int end = IntStream.range(0, origins.length)
                .filter(v -> !instance.isBlank(instance.initial(origins[v]))
                        && instance.initial(origins[v]) != instance.target(v))
                .findFirst()
                .orElseThrow();
        int destination =
                Groups.matchInOrder(instance.initial(), instance.target(), instance.colorCount())[origins[end]];
        Labels names = instance.vertexLabels();
        return "the token from vertex %s ends on vertex %s, not on vertex %s"
                .formatted(names.text(origins[end]), names.text(end), names.text(destination));
    }

    private Finding measured(Verification verified) {
        Measure first = new Measure(
                verified.value().orElseThrow(), Results.value(reference, demand.objective()), reference.lowerBound());
        List<Measure> all = new ArrayList<>(List.of(first));
        if (Objectives.hasSecond(demand.objective()) && !first.isWorse()) {
            long price = verified.price().orElseThrow();
            // Our price is no measure for a shallower schedule.
            long ours = first.value() < first.reference() ? price : Results.price(reference);
            all.add(new Measure(price, ours, reference.secondLowerBound().orElseThrow()));
        }
        Finding valid = new Finding(instance, demand, reference, swaps, all, Optional.empty(), "");
        Measure last = all.get(all.size() - 1);
        if (!last.isWorse()) {
            return valid;
        }
        String cause = first.isWorse()
                ? figures().firstPhrase(first.value()) + " where "
                        + Figures.text(figures().first(first.reference()))
                : figures().pricePhrase(last.value()) + " at this depth where "
                        + Figures.text(figures().price(last.reference()));
        return valid.failing(
                demand.isMissed(all, Measure::reference) ? Failure.TOO_LONG : Failure.SUBOPTIMAL,
                cause
                        + (cause.endsWith(" 1") ? " suffices" : " suffice")
                        + first.ratio()
                                .filter(any -> first.isWorse())
                                .map(ratio -> " (ratio " + ratio + ")")
                                .orElse(""));
    }

    public Figures figures() {
        return new Figures(instance, demand.objective());
    }

    /** Returns optimal, suboptimal, invalid, crash, timeout or unknown. */
    public String verdict() {
        return failure.map(kind -> kind.verdict)
                .orElse(measures.stream().allMatch(Measure::hasKnownOptimum) ? "optimal" : "unknown");
    }

    public boolean isInfeasible() {
        return reference.status() == Status.INFEASIBLE;
    }

    /** Tells whether the answer is right, however long. */
    public boolean isValid() {
        return failure.isEmpty() || !measures.isEmpty();
    }

    /** Returns what the objective minimizes first, for a valid sequence. */
    public Optional<Measure> measure() {
        return measures.stream().findFirst();
    }

    public Optional<Ratio> ratio() {
        return measure().flatMap(Measure::ratio);
    }

    /** Returns the length or cost of a valid sequence. */
    public OptionalLong price() {
        return measures.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(Prices.of(Objectives.priced(instance, demand.objective()), swaps.orElseThrow()));
    }

    /** Tells whether the answer meets the run's demand; empty when our bounds leave that open. */
    public Optional<Boolean> passes() {
        if (failure.filter(kind -> kind != Failure.SUBOPTIMAL).isPresent()) {
            return Optional.of(false);
        }
        return demand.isMissed(measures, Measure::lowerBound) ? Optional.empty() : Optional.of(true);
    }
}
