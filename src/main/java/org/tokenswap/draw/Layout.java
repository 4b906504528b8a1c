package org.tokenswap.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Shapes;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/** A position for each vertex, from 0 up, in units of about one edge. Classes are recognized by structure, not by numbering. */
record Layout(double[] x, double[] y) {
    private static final int MAX_ROW = 16;

    Layout(int n) {
        this(new double[n], new double[n]);
    }

    /** Puts the components side by side, in rows. */
    static Layout of(Instance instance) {
        Layout whole = new Layout(instance.vertexCount());
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (Component component : Component.split(instance)) {
            Layout part = ofConnected(component.instance().graph()).fromZero();
            if (left > 0 && left + part.width() > Math.max(MAX_ROW, whole.width())) {
                left = 0;
                top = bottom + 1.3;
            }
            for (int v = 0; v < part.x.length; v++) {
                whole.x[component.vertices()[v]] = left + part.x[v];
                whole.y[component.vertices()[v]] = top + part.y[v];
            }
            left += part.width() + 1.3;
            bottom = Math.max(bottom, top + part.height());
        }
        return whole;
    }

    double width() {
        return Arrays.stream(x).max().orElse(0);
    }

    double height() {
        return Arrays.stream(y).max().orElse(0);
    }

    Layout fromZero() {
        for (double[] axis : List.of(x, y)) {
            double least = Arrays.stream(axis).min().orElse(0);
            Arrays.setAll(axis, v -> axis[v] - least);
        }
        return this;
    }

    private static Layout ofConnected(Graph graph) {
        int n = graph.vertexCount();
        if (Shapes.isPath(graph)) {
            return snake(Shapes.walk(graph));
        } else if (Shapes.isCycle(graph) && n != 4) {
            return circle(Shapes.walk(graph), n);
        } else if (graph.isComplete()) {
            return circle(IntStream.range(0, n).toArray(), n);
        } else if (Shapes.isStar(graph)) {
            return circle(
                    IntStream.range(0, n).filter(v -> graph.degree(v) == 1).toArray(), n);
        } else if (Shapes.isTree(graph)) {
            return tree(graph);
        }
        return grid(graph).orElseGet(() -> StressLayout.of(graph));
    }

    private static Layout snake(int[] order) {
        Layout layout = new Layout(order.length);
        int columns = Math.max(MAX_ROW, (int) Math.sqrt(2.0 * order.length));
        for (int i = 0; i < order.length; i++) {
            int row = i / columns;
            layout.x[order[i]] = row % 2 == 0 ? i % columns : columns - 1 - i % columns;
            layout.y[order[i]] = row;
        }
        return layout;
    }

    /** A vertex that is not on the rim stays in the middle. */
    private static Layout circle(int[] rim, int n) {
        Layout layout = new Layout(n);
        double radius = Math.max(rim.length < n ? 1 : 0, 0.55 / Math.sin(Math.PI / rim.length));
        for (int i = 0; i < rim.length; i++) {
            layout.x[rim[i]] = radius * Math.sin(2 * Math.PI * i / rim.length);
            layout.y[rim[i]] = -radius * Math.cos(2 * Math.PI * i / rim.length);
        }
        return layout;
    }

    /** Hangs the tree from its center, with a column per leaf and each parent over the middle of its leaves. */
    private static Layout tree(Graph graph) {
        int[] fromOneEnd = Distances.from(graph, farthest(Distances.from(graph, 0)));
        int[] fromOtherEnd = Distances.from(graph, farthest(fromOneEnd));
        int root = farthest(IntStream.range(0, fromOneEnd.length)
                .map(v -> -Math.max(fromOneEnd[v], fromOtherEnd[v]))
                .toArray());
        Layout layout = new Layout(graph.vertexCount());
        layout.hang(graph, root, -1, 0);
        return layout;
    }

    private int hang(Graph graph, int vertex, int parent, int firstColumn) {
        y[vertex] = parent < 0 ? 0 : y[parent] + 1;
        int nextColumn = firstColumn;
        for (int i = 0; i < graph.degree(vertex); i++) {
            if (graph.neighbor(vertex, i) != parent) {
                nextColumn = hang(graph, graph.neighbor(vertex, i), vertex, nextColumn);
            }
        }
        nextColumn = Math.max(nextColumn, firstColumn + 1);
        x[vertex] = (firstColumn + nextColumn - 1) / 2.0;
        return nextColumn;
    }

    static int farthest(int[] distances) {
        return IntStream.range(0, distances.length)
                .reduce((a, b) -> distances[b] > distances[a] ? b : a)
                .orElseThrow();
    }

    /** In a grid, the distances from two corners of one side give the row and the column. */
    private static Optional<Layout> grid(Graph graph) {
        int n = graph.vertexCount();
        int[] corners = IntStream.range(0, n).filter(v -> graph.degree(v) == 2).toArray();
        if (corners.length != 4) {
            return Optional.empty();
        }
        int[] fromFirst = Distances.from(graph, corners[0]);
        int beside = corners[fromFirst[corners[1]] < fromFirst[farthest(fromFirst)] ? 1 : 2];
        int[] fromBeside = Distances.from(graph, beside);
        Layout layout = new Layout(n);
        for (int v = 0; v < n; v++) {
            layout.x[v] = (fromFirst[v] - fromBeside[v] + fromFirst[beside]) / 2.0;
            layout.y[v] = fromFirst[v] - layout.x[v];
        }
        int[] ends = graph.edgeEnds();
        boolean fits = IntStream.range(0, n)
                                .mapToObj(v -> List.of(layout.x[v], layout.y[v]))
                                .distinct()
                                .count()
                        == n
                && IntStream.range(0, ends.length).allMatch(i -> layout.distance(ends[i], ends[i ^ 1]) == 1);
        return fits ? Optional.of(layout) : Optional.empty();
    }

    double distance(int u, int v) {
        return Math.sqrt((x[u] - x[v]) * (x[u] - x[v]) + (y[u] - y[v]) * (y[u] - y[v]));
    }
}
