package org.tokenswap.model;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A graph with an initial and a target color on each vertex.
 *
 * <p>Colors are renumbered 0, 1, 2 and so on in the order in which they first appear in the initial placement and then
 * the target; {@link #colorLabels} has the given names. Blanks are one more color. Stored certificates depend on this
 * numbering.
 */
public final class Instance {
    /** Marks a vertex with no token in the arrays that the factories take. */
    public static final int BLANK = -1;

    private final String name;
    private final Graph graph;
    private final Labels vertexLabels;
    private final Labels colorLabels;
    private final int[] initial;
    private final int[] target;
    private final int blankColor;
    private final @Nullable Costs costs;

    private Instance(
            String name,
            Graph graph,
            Labels vertexLabels,
            Labels colorLabels,
            int[] initial,
            int[] target,
            int blank,
            @Nullable Costs costs) {
        this.costs = costs;
        this.name = name;
        this.graph = graph;
        this.vertexLabels = vertexLabels;
        this.colorLabels = colorLabels;
        this.initial = initial;
        this.target = target;
        this.blankColor = blank;
    }

    /** Takes a color per vertex: any number from 0 up, or {@link #BLANK}. */
    public static Instance of(Graph graph, int[] initial, int[] target) {
        return of(graph, Labels.range(graph.vertexCount()), Labels.range(Integer.MAX_VALUE), initial, target);
    }

    /** Takes a color per vertex, as an index into {@code colors} or {@link #BLANK}. */
    public static Instance of(Graph graph, Labels vertices, Labels colors, int[] initial, int[] target) {
        int n = graph.vertexCount();
        if (initial.length != n || target.length != n || vertices.size() != n) {
            throw new InvalidInputException(
                    "the graph has %d vertices, but there are %d names, %d initial and %d target colors"
                            .formatted(n, vertices.size(), initial.length, target.length));
        }
        Int2IntOpenHashMap denseOf = new Int2IntOpenHashMap();
        denseOf.defaultReturnValue(-1);
        IntArrayList given = new IntArrayList();
        int[][] placements = {initial.clone(), target.clone()};
        for (int[] placement : placements) {
            for (int v = 0; v < n; v++) {
                int color = placement[v];
                if (color < BLANK || color >= colors.size()) {
                    throw new InvalidInputException("unknown color " + color + " on vertex " + vertices.text(v));
                }
                placement[v] = denseOf.get(color);
                if (placement[v] < 0) {
                    placement[v] = given.size();
                    denseOf.put(color, given.size());
                    given.add(color);
                }
            }
        }
        Labels used = colors.select(given.toIntArray());
        return new Instance("instance", graph, vertices, used, placements[0], placements[1], denseOf.get(BLANK), null);
    }

    /** Takes {current vertex: destination}. Tokens left out are blanks and may end anywhere. */
    public static Instance ofMapping(Graph graph, Map<Integer, Integer> mapping) {
        return ofMapping(graph, Labels.range(graph.vertexCount()), mapping);
    }

    /** As {@link #ofMapping(Graph, Map)}, with named vertices. A token's color is named after its destination. */
    public static Instance ofMapping(Graph graph, Labels vertices, Map<Integer, Integer> mapping) {
        int[] initial = new int[vertices.size()];
        Arrays.fill(initial, BLANK);
        int[] target = initial.clone();
        mapping.forEach((from, to) -> {
            if (Math.min(from, to) < 0 || Math.max(from, to) >= initial.length) {
                throw new InvalidInputException("unknown vertex in " + from + ":" + to);
            }
            if (target[to] != BLANK) {
                throw new InvalidInputException("two tokens have the destination " + vertices.text(to));
            }
            initial[from] = to;
            target[to] = to;
        });
        return of(graph, vertices, vertices, initial, target);
    }

    public Instance withName(String newName) {
        return new Instance(newName, graph, vertexLabels, colorLabels, initial, target, blankColor, costs);
    }

    /** Gives the edges costs, which only the objectives with a cost look at. Null takes them away. */
    public Instance withCosts(@Nullable Costs newCosts) {
        if (newCosts != null && !newCosts.graph().equals(graph)) {
            throw new InvalidInputException("the costs are for another graph");
        }
        return new Instance(name, graph, vertexLabels, colorLabels, initial, target, blankColor, newCosts);
    }

    public Optional<Costs> costs() {
        return Optional.ofNullable(costs);
    }

    public String name() {
        return name;
    }

    public Graph graph() {
        return graph;
    }

    public int vertexCount() {
        return initial.length;
    }

    public int colorCount() {
        return colorLabels.size();
    }

    public Labels vertexLabels() {
        return vertexLabels;
    }

    public Labels colorLabels() {
        return colorLabels;
    }

    public boolean isBlank(int color) {
        return color == blankColor;
    }

    public int initial(int vertex) {
        return initial[vertex];
    }

    public int target(int vertex) {
        return target[vertex];
    }

    /** Returns a copy of the initial color of each vertex. */
    public int[] initial() {
        return initial.clone();
    }

    /** Returns a copy of the target color of each vertex. */
    public int[] target() {
        return target.clone();
    }

    /** Two instances are equal when all is: graph, colors, costs, and the names of the instance, its vertices and its colors. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that
                && name.equals(that.name)
                && blankColor == that.blankColor
                && Arrays.equals(initial, that.initial)
                && Arrays.equals(target, that.target)
                && graph.equals(that.graph)
                && vertexLabels.equals(that.vertexLabels)
                && colorLabels.equals(that.colorLabels)
                && Objects.equals(costs, that.costs);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, graph, Arrays.hashCode(initial), Arrays.hashCode(target));
    }

    @Override
    public String toString() {
        return name + ": " + graph + ", " + Arrays.toString(initial) + " to " + Arrays.toString(target)
                + (costs == null ? "" : ", " + costs);
    }
}
