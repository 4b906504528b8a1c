package org.tokenswap.graph;

import java.util.Arrays;
import org.tokenswap.model.Graph;

/** Breadth-first distances in a graph. */
public final class Distances {
    /** The distance to another component. Sums of a few of these do not overflow. */
    public static final int UNREACHABLE = 1 << 28;

    private Distances() {}

    /** Returns the distance of each vertex from the nearest source. */
    public static int[] from(Graph graph, int... sources) {
        int[] distance = new int[graph.vertexCount()];
        Arrays.fill(distance, UNREACHABLE);
        int[] queue = Arrays.copyOf(sources, distance.length);
        for (int source : sources) {
            distance[source] = 0;
        }
        int size = sources.length;
        for (int head = 0; head < size && size < distance.length; head++) {
            int u = queue[head];
            for (int i = 0, degree = graph.degree(u); i < degree; i++) {
                int v = graph.neighbor(u, i);
                if (distance[v] == UNREACHABLE) {
                    distance[v] = distance[u] + 1;
                    queue[size++] = v;
                }
            }
        }
        return distance;
    }
}
