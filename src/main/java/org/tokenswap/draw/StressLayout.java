package org.tokenswap.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.model.Graph;

/** Places a connected graph so that distances on the page follow those in the graph. Lattices such as heavy-hex come out regular. */
final class StressLayout {
    private static final long PAIR_UPDATES = 150_000_000;
    private static final int MAX_ROUNDS = 400;
    /** Vertices closer than this would overlap. */
    private static final double MIN_GAP = 0.85;

    private StressLayout() {}

    static Layout of(Graph graph) {
        int n = graph.vertexCount();
        int[][] distances =
                IntStream.range(0, n).mapToObj(v -> Distances.from(graph, v)).toArray(int[][]::new);
        Layout layout = spanned(distances);
        for (long round = Math.min(MAX_ROUNDS, PAIR_UPDATES / n / n); round > 0; round--) {
            for (int v = 0; v < n; v++) {
                relax(layout, v, distances[v]);
            }
        }
        double closest = IntStream.range(0, n)
                .mapToDouble(u -> IntStream.range(0, u)
                        .mapToDouble(v -> layout.distance(u, v))
                        .min()
                        .orElse(1))
                .min()
                .orElse(1);
        return turned(layout, flattest(layout), Math.min(3, Math.max(1, MIN_GAP / closest)));
    }

    /** Starts from two pairs of far-apart vertices as axes, which leaves no folds to get stuck in. */
    private static Layout spanned(int[][] distances) {
        int n = distances.length;
        int[] west = distances[Layout.farthest(distances[0])];
        int[] east = distances[Layout.farthest(west)];
        int[] north = distances[
                Layout.farthest(IntStream.range(0, n)
                        .map(v -> Math.min(west[v], east[v]))
                        .toArray())];
        int[] south = distances[
                Layout.farthest(IntStream.range(0, n)
                        .map(v -> 2 * north[v] - Math.abs(west[v] - east[v]))
                        .toArray())];
        Layout layout = new Layout(n);
        Random jitter = new Random(1);
        for (int v = 0; v < n; v++) {
            layout.x()[v] = (west[v] - east[v]) / 2.0 + jitter.nextDouble() / 5;
            layout.y()[v] = (north[v] - south[v]) / 2.0 + jitter.nextDouble() / 5;
        }
        return layout;
    }

    /** One step of stress majorization: the weighted mean of where each other vertex would have this one. */
    private static void relax(Layout layout, int v, int[] distances) {
        double[] x = layout.x();
        double[] y = layout.y();
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        for (int u = 0; u < x.length; u++) {
            if (u != v) {
                double weight = 1.0 / distances[u] / distances[u];
                double stretch = distances[u] / Math.max(1e-6, layout.distance(u, v));
                sumX += weight * (x[u] + stretch * (x[v] - x[u]));
                sumY += weight * (y[u] + stretch * (y[v] - y[u]));
                weights += weight;
            }
        }
        x[v] = sumX / weights;
        y[v] = sumY / weights;
    }

    private static int flattest(Layout layout) {
        return IntStream.range(0, 180)
                .boxed()
                .min(Comparator.comparingDouble(
                        degrees -> turned(layout, degrees, 1).height()))
                .orElseThrow();
    }

    private static Layout turned(Layout layout, int degrees, double scale) {
        double cos = scale * Math.cos(Math.toRadians(degrees));
        double sin = scale * Math.sin(Math.toRadians(degrees));
        Layout turned = new Layout(layout.x().length);
        Arrays.setAll(turned.x(), v -> cos * layout.x()[v] - sin * layout.y()[v]);
        Arrays.setAll(turned.y(), v -> sin * layout.x()[v] + cos * layout.y()[v]);
        return turned.fromZero();
    }
}
