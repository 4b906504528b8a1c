package org.tokenswap.proof;

import java.util.Comparator;
import java.util.List;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/**
 * Claims about an instance's optimum, with their evidence. Nothing in it is trusted until {@link Checker} has seen it.
 *
 * @param swaps the upper bound; empty for an infeasible instance
 * @param parts lower bounds of components, which add up; a component that is left out counts as 0
 */
public record Certificate(Status status, long length, SwapSequence swaps, List<Part> parts) {
    /** That the component of a vertex needs at least {@code value} swaps, or has no solution. */
    public record Part(int vertex, long value, Evidence evidence) {}

    public long lowerBound() {
        return parts.stream().mapToLong(Part::value).sum();
    }

    /** Returns the kind of the evidence that takes the most to check. */
    public Evidence.Kind kind() {
        return parts.stream()
                .map(part -> part.evidence.kind())
                .max(Comparator.naturalOrder())
                .orElse(Evidence.Kind.POTENTIAL);
    }
}
