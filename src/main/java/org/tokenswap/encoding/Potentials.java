package org.tokenswap.encoding;

import org.tokenswap.graph.Parity;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;

/**
 * For each color, an integer on each vertex that changes by at most 1 along an edge. A swap moves two tokens, so it
 * lowers the sum of all tokens' potentials by at most 2.
 */
public final class Potentials {
    /** Keeps every sum of potentials and distances far from overflow. */
    private static final int MAX_VALUE = 1 << 24;

    private final int[][] values;
    private final long drop;

    private Potentials(int[][] values, long drop) {
        this.values = values;
        this.drop = drop;
    }

    /**
     * Validates a row of values per color; an empty row stands for zeros. The rows are not copied.
     *
     * @throws InvalidInputException when they are no potentials for this instance
     */
    public static Potentials of(Instance instance, int[][] values) {
        if (values.length != instance.colorCount()) {
            throw new InvalidInputException(values.length + " potentials for " + instance.colorCount() + " colors");
        }
        for (int color = 0; color < values.length; color++) {
            try {
                if (values[color].length > 0) {
                    validate(instance, values[color]);
                }
            } catch (InvalidInputException e) {
                throw e.at("the potential of color " + instance.colorLabels().text(color));
            }
        }
        long drop = 0;
        for (int v = 0; v < instance.vertexCount(); v++) {
            drop += value(values[instance.initial(v)], v) - value(values[instance.target(v)], v);
        }
        return new Potentials(values, drop);
    }

    private static void validate(Instance instance, int[] row) {
        Graph graph = instance.graph();
        if (row.length != graph.vertexCount()) {
            throw new InvalidInputException(
                    "it has " + row.length + " values for " + graph.vertexCount() + " vertices");
        }
        int lowest = 0;
        for (int v = 0; v < row.length; v++) {
            if (row[v] < -MAX_VALUE || row[v] > MAX_VALUE) {
                throw new InvalidInputException("the value " + row[v] + " is out of range");
            }
            lowest = row[v] < row[lowest] ? v : lowest;
        }
        for (int u = 0; u < row.length; u++) {
            // In a complete graph the steepest edge at each vertex leads to the lowest one.
            for (int i = 0; i < (graph.isComplete() ? 1 : graph.degree(u)); i++) {
                int v = graph.isComplete() ? lowest : graph.neighbor(u, i);
                if (row[u] - row[v] > 1) {
                    Labels names = instance.vertexLabels();
                    throw new InvalidInputException("it jumps by %d between the adjacent vertices %s and %s"
                            .formatted(row[u] - row[v], names.text(u), names.text(v)));
                }
            }
        }
    }

    private static int value(int[] row, int vertex) {
        return row.length == 0 ? 0 : row[vertex];
    }

    public int at(int color, int vertex) {
        return value(values[color], vertex);
    }

    /** Returns a copy of one color's values, empty for all zeros. */
    public int[] row(int color) {
        return values[color].clone();
    }

    /** Returns how far the sum of potentials falls from the initial to the target placement. */
    public long drop() {
        return drop;
    }

    /** Returns half the drop, rounded up and then to the parity of the instance, which must be feasible. */
    public long lowerBound(Instance instance) {
        return Parity.roundUp(instance, (Math.max(drop, 0) + 1) / 2);
    }
}
