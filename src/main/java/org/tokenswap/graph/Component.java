package org.tokenswap.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;

/**
 * A connected component as an instance of its own. No swap joins two components, so their optima add up.
 *
 * @param vertices for each vertex of the component, its index in the whole instance; ascending
 */
public record Component(Instance instance, int[] vertices) {
    /** Splits an instance. Components are in the order of their first vertices. */
    public static List<Component> split(Instance whole) {
        return of(whole, vertexSets(whole.graph()));
    }

    /** As {@link #split}, without the isolated vertices, of which there may be millions. */
    public static List<Component> withEdges(Instance whole) {
        return of(
                whole,
                Stream.of(vertexSets(whole.graph()))
                        .filter(vertices -> vertices.length > 1)
                        .toArray(int[][]::new));
    }

    /**
     * Returns the component of one vertex, in time that depends on its size alone, and marks its vertices.
     *
     * @param localIndex scratch space, with an entry for each vertex
     */
    public static Component around(Instance whole, int vertex, BitSet reached, int[] localIndex) {
        Graph graph = whole.graph();
        IntArrayList queue = IntArrayList.of(vertex);
        reached.set(vertex);
        for (int head = 0; head < queue.size() && queue.size() < graph.vertexCount(); head++) {
            for (int i = 0; i < graph.degree(queue.getInt(head)); i++) {
                int next = graph.neighbor(queue.getInt(head), i);
                if (!reached.get(next)) {
                    reached.set(next);
                    queue.add(next);
                }
            }
        }
        int[] vertices = queue.intStream().sorted().toArray();
        return new Component(
                vertices.length == graph.vertexCount() ? whole : restrict(whole, vertices, localIndex), vertices);
    }

    private static List<Component> of(Instance whole, int[][] groups) {
        if (groups.length == 1 && groups[0].length == whole.vertexCount()) {
            return List.of(new Component(whole, groups[0]));
        }
        int[] localIndex = new int[whole.vertexCount()];
        List<Component> components = new ArrayList<>();
        for (int[] vertices : groups) {
            components.add(new Component(restrict(whole, vertices, localIndex), vertices));
        }
        return components;
    }

    /** Lists the vertices of each component. Union-find reads the edges in order, which is kinder to the cache than a search. */
    public static int[][] vertexSets(Graph graph) {
        // Each vertex points to a lower one of its component, and the lowest to itself.
        int[] lower = new int[graph.vertexCount()];
        for (int v = 0; v < lower.length && !graph.isComplete(); v++) {
            lower[v] = v;
            for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
                int a = lowest(lower, v);
                int b = lowest(lower, graph.neighbor(v, i));
                lower[Math.max(a, b)] = Math.min(a, b);
            }
        }
        int[] componentOf = new int[lower.length];
        int count = 0;
        for (int v = 0; v < lower.length; v++) {
            componentOf[v] = lower[v] == v ? count++ : componentOf[lower[v]];
        }
        return Groups.byKey(componentOf, count);
    }

    private static int lowest(int[] lower, int vertex) {
        int v = vertex;
        while (lower[v] != v) {
            lower[v] = lower[lower[v]];
            v = lower[v];
        }
        return v;
    }

    private static Instance restrict(Instance whole, int[] vertices, int[] localIndex) {
        int[] initial = new int[vertices.length];
        int[] target = new int[vertices.length];
        List<Object> names = new ArrayList<>();
        IntArrayList ends = new IntArrayList();
        for (int local = 0; local < vertices.length; local++) {
            int v = vertices[local];
            localIndex[v] = local;
            initial[local] = whole.isBlank(whole.initial(v)) ? Instance.BLANK : whole.initial(v);
            target[local] = whole.isBlank(whole.target(v)) ? Instance.BLANK : whole.target(v);
            names.add(whole.vertexLabels().get(v));
            for (int i = 0; i < whole.graph().degree(v) && whole.graph().neighbor(v, i) < v; i++) {
                ends.add(local);
                ends.add(localIndex[whole.graph().neighbor(v, i)]);
            }
        }
        Graph graph = Graph.of(vertices.length, ends.toIntArray());
        return Prices.inherited(
                Instance.of(graph, Labels.of(names), whole.colorLabels(), initial, target), whole, vertices);
    }
}
