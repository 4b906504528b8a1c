package org.tokenswap.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Placements;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;

/**
 * What a picture shows beside a solution.
 *
 * @param deadEnds couplers that are no edges, listed as {@link Graph#of} takes them
 */
public record Scene(Instance instance, int[] deadEnds, Objective objective) {
    public static Scene of(Instance instance, Objective objective) {
        return new Scene(instance, new int[0], objective);
    }

    Figures figures() {
        return new Figures(instance, objective);
    }

    /** Returns the graph with its dead couplers, which give a device its shape. */
    Instance withDeadCouplers() {
        if (deadEnds.length == 0) {
            return instance;
        }
        int[] ends = IntStream.concat(Arrays.stream(instance.graph().edgeEnds()), Arrays.stream(deadEnds))
                .toArray();
        return Placements.on(Graph.of(instance.vertexCount(), ends), instance);
    }
}
