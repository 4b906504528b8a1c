package org.tokenswap.graph;

import java.util.Arrays;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/** The colors of an instance in the form that builds another. */
public final class Placements {
    private Placements() {}

    /** Marks the blanks of a placement, as the factories of {@link Instance} take them. */
    public static int[] withBlanks(Instance instance, int[] placement) {
        return Arrays.stream(placement)
                .map(color -> instance.isBlank(color) ? Instance.BLANK : color)
                .toArray();
    }

    /** Returns the same tokens and names on other edges, without costs. */
    public static Instance on(Graph graph, Instance instance) {
        return Instance.of(
                graph,
                instance.vertexLabels(),
                instance.colorLabels(),
                withBlanks(instance, instance.initial()),
                withBlanks(instance, instance.target()));
    }

    /** Returns the instance with initial and target exchanged. Its solutions are those of the given one, backwards. */
    public static Instance reversed(Instance instance) {
        return Instance.of(
                        instance.graph(),
                        withBlanks(instance, instance.target()),
                        withBlanks(instance, instance.initial()))
                .withCosts(instance.costs().orElse(null));
    }
}
