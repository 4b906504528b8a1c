package org.tokenswap.generate;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.model.Graph;

/** Connected parts of a graph. */
public final class Regions {
    private Regions() {}

    /** Returns up to {@code size} vertices that a center reaches, the nearest first. */
    public static int[] around(Graph graph, int center, int size) {
        int[] distance = Distances.from(graph, center);
        return IntStream.range(0, distance.length)
                .filter(v -> distance[v] < Distances.UNREACHABLE)
                .boxed()
                .sorted(Comparator.comparingInt(v -> distance[v]))
                .limit(size)
                .mapToInt(v -> v)
                .toArray();
    }

    /** Returns a shortest way from the vertex that is farthest from {@code end}. */
    public static int[] longWayTo(Graph graph, int end, Random random) {
        int[] distance = Distances.from(graph, end);
        int[] reached = around(graph, end, graph.vertexCount());
        int[] way = new int[distance[reached[reached.length - 1]] + 1];
        way[0] = reached[reached.length - 1];
        for (int i = 1; i < way.length; i++) {
            int from = way[i - 1];
            int[] closer = IntStream.range(0, graph.degree(from))
                    .map(k -> graph.neighbor(from, k))
                    .filter(v -> distance[v] < distance[from])
                    .toArray();
            way[i] = closer[random.nextInt(closer.length)];
        }
        return way;
    }
}
