package org.tokenswap.solver.approx;

import java.util.stream.IntStream;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.Transport;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;

/**
 * A destination for every token, by each color's cheapest assignment. Tokens are numbered by their destinations.
 *
 * @param start the token on each vertex
 * @param distances between any two vertices
 */
record Destinations(Instance instance, int[] start, char[][] distances) {
    static boolean fits(Instance instance, Options options) {
        double n = instance.vertexCount();
        return 2 * n * n <= options.memoryLimit() && n * instance.graph().edgeCount() <= 4e9;
    }

    static Destinations assign(Instance instance, int threads, Deadline deadline) {
        Graph graph = instance.graph();
        int n = graph.vertexCount();
        char[][] distances = new char[n][n];
        int lanes = n < 1000 ? 1 : threads;
        Workers.inLanes(lanes, lane -> {
            for (int source = lane; source < n; source += lanes) {
                deadline.check();
                int[] row = Distances.from(graph, source);
                for (int v = 0; v < n; v++) {
                    distances[source][v] = (char) row[v];
                }
            }
        });
        Arcs arcs = new Arcs(graph);
        int[] start = IntStream.range(0, n).toArray();
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        int[][] sources = Groups.byKey(instance.initial(), instance.colorCount());
        for (int color = 0; color < targets.length; color++) {
            if (targets[color].length == 1) {
                start[sources[color][0]] = targets[color][0];
            } else {
                int[] flow = Transport.solve(instance, arcs, color, deadline).flow();
                Transport.forEachPath(
                        arcs, flow, Transport.surplus(instance, color), (path, last) -> start[path[0]] = path[last]);
            }
        }
        return new Destinations(instance, start, distances);
    }

    /** Returns the same assignment for a direction of the instance. */
    Destinations in(Direction direction) {
        if (!direction.backwards()) {
            return this;
        }
        int[] inverse = new int[start.length];
        for (int v = 0; v < start.length; v++) {
            inverse[start[v]] = v;
        }
        return new Destinations(direction.instance(), inverse, distances);
    }

    long totalDistance() {
        return IntStream.range(0, start.length)
                .mapToLong(v -> distances[start[v]][v])
                .sum();
    }
}
