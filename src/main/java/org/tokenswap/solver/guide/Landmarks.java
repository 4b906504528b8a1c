package org.tokenswap.solver.guide;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.model.Graph;
import org.tokenswap.solver.Job;

/**
 * Places each vertex by its distances from four corners of the graph. On a lattice, the squared difference of two places is like the
 * squared length of a straight line. Unlike the number of edges, it tells a token to shorten the longer side of its way first, so that
 * it keeps a choice of directions, and finds partners, to the end.
 */
public final class Landmarks {
    private static final int COUNT = 4;

    /** At COUNT * v + k, the distance of v from corner k. */
    private final int[] places;

    public Landmarks(Graph graph) {
        int[] fromFirst = Distances.from(graph, farthest(Distances.from(graph, 0)));
        int[] fromSecond = Distances.from(graph, farthest(fromFirst));
        // The vertices far from both lie on a diagonal, at whose ends the other two corners are.
        int[] fromBoth = IntStream.range(0, fromFirst.length)
                .map(v -> Math.min(fromFirst[v], fromSecond[v]))
                .toArray();
        int most = fromBoth[farthest(fromBoth)];
        int[] fromDiagonal = Distances.from(graph, farthest(fromBoth));
        Arrays.setAll(fromDiagonal, v -> fromBoth[v] >= most - 1 - most / 8 ? fromDiagonal[v] : -1);
        int[] fromThird = Distances.from(graph, farthest(fromDiagonal));
        int[][] corners = {fromFirst, fromSecond, fromThird, Distances.from(graph, farthest(fromThird))};
        places = IntStream.range(0, COUNT * fromFirst.length)
                .map(i -> corners[i % COUNT][i / COUNT])
                .toArray();
    }

    public static Landmarks of(Job job) {
        return job.tables()
                .get(Landmarks.class, () -> new Landmarks(job.instance().graph()));
    }

    private static int farthest(int[] distances) {
        int farthest = 0;
        for (int v = 1; v < distances.length; v++) {
            farthest = distances[v] > distances[farthest] ? v : farthest;
        }
        return farthest;
    }

    /** Returns the sum of four squares. It wraps around on very long graphs, where the difference between neighbors is still right. */
    public int squared(int u, int v) {
        int a = places[COUNT * u] - places[COUNT * v];
        int b = places[COUNT * u + 1] - places[COUNT * v + 1];
        int c = places[COUNT * u + 2] - places[COUNT * v + 2];
        int d = places[COUNT * u + 3] - places[COUNT * v + 3];
        return a * a + b * b + c * c + d * d;
    }
}
