package org.tokenswap.io.certificate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Instance;

/** Tells whether a certificate's instance is the one that a user has. */
public final class InstanceMatch {
    private InstanceMatch() {}

    /** Compares the vertices by name, in any order; the edges, with the costs that the certified instance has; and the colors up to their names. */
    public static boolean holds(Instance certified, Instance wanted) {
        int n = certified.vertexCount();
        if (n != wanted.vertexCount()
                || certified.graph().edgeCount() != wanted.graph().edgeCount()
                || certified.colorCount() != wanted.colorCount()) {
            return false;
        }
        NamedGraph names = NamedGraph.of(wanted);
        int[] vertex = IntStream.range(0, n)
                .map(v -> names.find(certified.vertexLabels().get(v)))
                .toArray();
        int[] color = new int[certified.colorCount()];
        if (Arrays.stream(vertex).anyMatch(v -> v < 0)) {
            return false;
        }
        for (int v = 0; v < n; v++) {
            color[certified.initial(v)] = wanted.initial(vertex[v]);
            color[certified.target(v)] = wanted.target(vertex[v]);
        }
        // With as many colors on both sides, a map that explains every vertex is one to one.
        if (IntStream.range(0, n)
                .anyMatch(v -> color[certified.initial(v)] != wanted.initial(vertex[v])
                        || color[certified.target(v)] != wanted.target(vertex[v]))) {
            return false;
        }
        int[] ends = certified.graph().isComplete() && certified.costs().isEmpty()
                ? new int[0]
                : certified.graph().edgeEnds();
        return IntStream.range(0, ends.length)
                .allMatch(i -> wanted.graph().hasEdge(vertex[ends[i]], vertex[ends[i ^ 1]])
                        && (certified.costs().isEmpty()
                                || (wanted.costs().isPresent()
                                        && cost(certified, ends[i], ends[i ^ 1])
                                                        .compareTo(cost(wanted, vertex[ends[i]], vertex[ends[i ^ 1]]))
                                                == 0)));
    }

    private static BigDecimal cost(Instance instance, int u, int v) {
        Costs costs = instance.costs().orElseThrow();
        return costs.unit().multiply(BigDecimal.valueOf(costs.at(u, v)));
    }
}
