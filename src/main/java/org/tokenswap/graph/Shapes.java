package org.tokenswap.graph;

import java.util.stream.IntStream;
import org.tokenswap.model.Graph;

/** Recognizes classes of connected graphs by their degrees, whatever the numbering. */
public final class Shapes {
    private Shapes() {}

    public static boolean isTree(Graph graph) {
        return graph.edgeCount() == graph.vertexCount() - 1;
    }

    public static boolean isPath(Graph graph) {
        return isTree(graph) && graph.degree(hub(graph)) <= 2;
    }

    public static boolean isCycle(Graph graph) {
        return graph.edgeCount() == graph.vertexCount() && graph.degree(hub(graph)) == 2;
    }

    public static boolean isStar(Graph graph) {
        return isTree(graph) && graph.degree(hub(graph)) == graph.vertexCount() - 1;
    }

    /** Returns a vertex of the greatest degree. */
    public static int hub(Graph graph) {
        int hub = 0;
        for (int v = 1; v < graph.vertexCount(); v++) {
            hub = graph.degree(v) > graph.degree(hub) ? v : hub;
        }
        return hub;
    }

    /** Lists the vertices of a path or cycle in order. */
    public static int[] walk(Graph graph) {
        int[] vertices = new int[graph.vertexCount()];
        vertices[0] = IntStream.range(0, vertices.length)
                .filter(v -> graph.degree(v) < 2)
                .findFirst()
                .orElse(0);
        // With the sum of a vertex's neighbors, each step of the walk misses the cache only once.
        int[] sums = new int[vertices.length];
        for (int v = 0; v < sums.length; v++) {
            for (int i = 0; i < graph.degree(v); i++) {
                sums[v] += graph.neighbor(v, i);
            }
        }
        for (int i = 1; i < vertices.length; i++) {
            vertices[i] = i == 1 ? graph.neighbor(vertices[0], 0) : sums[vertices[i - 1]] - vertices[i - 2];
        }
        return vertices;
    }
}
