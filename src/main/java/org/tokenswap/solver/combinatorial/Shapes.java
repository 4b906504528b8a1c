package org.tokenswap.solver.combinatorial;

import java.util.Optional;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/** Recognizes classes of connected graphs by their degrees, whatever the numbering. */
final class Shapes {
    private Shapes() {}

    static boolean isTree(Graph graph) {
        return graph.edgeCount() == graph.vertexCount() - 1;
    }

    static boolean isPath(Graph graph) {
        return isTree(graph) && graph.degree(hub(graph)) <= 2;
    }

    static boolean isCycle(Graph graph) {
        return graph.edgeCount() == graph.vertexCount() && graph.degree(hub(graph)) == 2;
    }

    static boolean isStar(Graph graph) {
        return isTree(graph) && graph.degree(hub(graph)) == graph.vertexCount() - 1;
    }

    /** Returns a vertex of the greatest degree. */
    static int hub(Graph graph) {
        int hub = 0;
        for (int v = 1; v < graph.vertexCount(); v++) {
            hub = graph.degree(v) > graph.degree(hub) ? v : hub;
        }
        return hub;
    }

    static Optional<String> unless(boolean applies, String objection) {
        return applies ? Optional.empty() : Optional.of(objection);
    }

    static Optional<String> unlessTwoColors(Instance instance) {
        return unless(instance.colorCount() <= 2, "has " + instance.colorCount() + " colors, not two");
    }
}
