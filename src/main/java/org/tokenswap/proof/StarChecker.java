package org.tokenswap.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Component;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/** Counts the swaps of a star, apart from the star solver's code. */
final class StarChecker {
    private StarChecker() {}

    /**
     * Each swap touches one leaf, and each wrong leaf has a last swap. Join the color that a wrong leaf holds with the one that it
     * wants. When the center first takes a color from a group that its own is not in, the leaf that gave it up gets a color from
     * outside the group, but wants one within. So that swap is not the leaf's last, and each such group has one.
     */
    static long swaps(Instance component) {
        Graph graph = component.graph();
        int n = graph.vertexCount();
        int center = IntStream.range(0, n)
                .filter(v -> graph.degree(v) == n - 1)
                .findFirst()
                .orElse(-1);
        Rejection.require(center >= 0 && graph.edgeCount() == n - 1, "tours are a bound on stars only");
        int[] wrongLeaves = IntStream.range(0, n)
                .filter(v -> v != center && component.initial(v) != component.target(v))
                .toArray();
        int[] joins = Arrays.stream(wrongLeaves)
                .flatMap(v -> IntStream.of(component.initial(v), component.target(v)))
                .toArray();
        long foreignGroups = Stream.of(Component.vertexSets(Graph.of(component.colorCount(), joins)))
                .filter(colors -> colors.length > 1 && Arrays.binarySearch(colors, component.initial(center)) < 0)
                .count();
        return wrongLeaves.length + foreignGroups;
    }
}
