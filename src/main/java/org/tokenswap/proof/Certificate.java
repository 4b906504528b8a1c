package org.tokenswap.proof;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tokenswap.graph.Objectives;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/**
 * Claims about an instance's optimum, with their evidence. Nothing in it is trusted until {@link Checker} has seen it.
 *
 * @param depth 0 unless the objective has one
 * @param cost in units; 0 unless the objective has one
 * @param swaps the upper bound; empty for an infeasible instance
 * @param parts lower bounds of components on what the objective minimizes first; a component that is left out counts as 0
 * @param secondParts likewise for the price of the schedules that are no deeper than {@code depth}
 */
public record Certificate(
        Objective objective,
        Status status,
        long length,
        long depth,
        long cost,
        SwapSequence swaps,
        List<Part> parts,
        List<Part> secondParts) {
    /** That the component of a vertex needs at least {@code value}, or has no solution. */
    public record Part(int vertex, long value, Evidence evidence) {}

    /** A certificate for the fewest swaps. */
    public Certificate(Status status, long length, SwapSequence swaps, List<Part> parts) {
        this(Objective.LENGTH, status, length, 0, 0, swaps, parts, List.of());
    }

    public long price() {
        return Objectives.hasCost(objective) ? cost : length;
    }

    public long value() {
        return Objectives.hasDepth(objective) ? depth : price();
    }

    /** Prices add up, while components work through their rounds side by side. */
    public long lowerBound() {
        return parts.stream().mapToLong(Part::value).reduce(0, Objectives.hasDepth(objective) ? Long::max : Long::sum);
    }

    public long secondLowerBound() {
        return secondParts.stream().mapToLong(Part::value).sum();
    }

    public boolean boundsMeet() {
        return lowerBound() == value() && (!Objectives.hasSecond(objective) || secondLowerBound() == price());
    }

    /** Returns the kind of the evidence that takes the most to check. */
    public Evidence.Kind kind() {
        return kindOf(Stream.concat(parts.stream(), secondParts.stream()).toList());
    }

    public static Evidence.Kind kindOf(List<Part> parts) {
        return parts.stream()
                .map(part -> part.evidence.kind())
                .max(Comparator.naturalOrder())
                .orElse(Evidence.Kind.POTENTIAL);
    }

    /** Returns the oldest format that can hold this. */
    public int format() {
        return objective == Objective.LENGTH
                        && parts.stream().allMatch(part -> part.evidence.kind().isInFormat1())
                ? 1
                : 2;
    }
}
