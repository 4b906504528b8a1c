package org.tokenswap.hint;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Placements;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;

/**
 * Evidence numbers vertices and colors within a component, and hints number them within the whole instance.
 *
 * @param local the component, with its costs over their common divisor
 * @param vertices the whole instance's number for each of its vertices; likewise {@code colors}
 */
record Numbering(Instance local, int[] vertices, int[] colors) {
    static Numbering of(Instance whole, Component component) {
        Instance local = Prices.reduced(component.instance());
        int[] vertices = component.vertices();
        int[] colors = new int[local.colorCount()];
        for (int v = 0; v < vertices.length; v++) {
            colors[local.initial(v)] = whole.initial(vertices[v]);
            colors[local.target(v)] = whole.target(vertices[v]);
        }
        return new Numbering(local, vertices, colors);
    }

    /** The way from the target to the initial placement, which numbers its colors afresh. */
    Numbering reversed() {
        Instance backwards = Placements.reversed(local);
        int[] renumbered = new int[colors.length];
        for (int v = 0; v < vertices.length; v++) {
            renumbered[backwards.initial(v)] = colors[local.target(v)];
        }
        return new Numbering(backwards, vertices, renumbered);
    }

    List<Object> byVertex(IntFunction<Object> entry) {
        return spread(vertices, entry);
    }

    List<Object> byColor(IntFunction<Object> entry) {
        return spread(colors, entry);
    }

    /** An empty row stays empty, as the checker reads 0 past the end of an array. */
    long[] row(long[] byLocalVertex) {
        long[] row = new long[byLocalVertex.length == 0 ? 0 : vertices[vertices.length - 1] + 1];
        for (int v = 0; v < byLocalVertex.length; v++) {
            row[vertices[v]] = byLocalVertex[v];
        }
        return row;
    }

    long[] row(int[] byLocalVertex) {
        return row(Arrays.stream(byLocalVertex).asLongStream().toArray());
    }

    private static List<Object> spread(int[] places, IntFunction<Object> entry) {
        Object[] array = new Object[Arrays.stream(places).max().orElse(-1) + 1];
        Arrays.fill(array, 0);
        for (int i = 0; i < places.length; i++) {
            array[places[i]] = entry.apply(i);
        }
        return Arrays.asList(array);
    }
}
