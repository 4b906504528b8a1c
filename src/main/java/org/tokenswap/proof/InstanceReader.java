package org.tokenswap.proof;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;

/** Reads {@code instance.json}, in the one form that {@code certify} writes. A name means a vertex only as it is spelled in {@code vertices}. */
final class InstanceReader {
    private final StrictObject root;
    private final Map<Object, Integer> vertexOf = new HashMap<>();
    private final Labels vertices;
    private final Instance instance;

    InstanceReader(StrictObject root) {
        this.root = root;
        String name = root.take("name", String.class);
        List<?> initial = root.list("initial");
        List<?> target = root.list("target");
        Object given = root.take("vertices");
        // Labels refuses two names that only differ as 1 and "1" do, or in how an accent is encoded.
        vertices = given instanceof Long count && count == initial.size()
                ? Labels.range(initial.size())
                : Labels.of(root.as(given, List.class, "vertices"));
        for (int v = 0; given instanceof List<?> && v < vertices.size(); v++) {
            vertexOf.put(vertices.get(v), v);
        }
        Map<Object, Integer> colors = new LinkedHashMap<>();
        int[] from = placement(initial, colors);
        int[] to = placement(target, colors);
        Labels colorNames = Labels.of(List.copyOf(colors.keySet()));
        if (root.has("graph")) {
            String spec = "complete:" + vertices.size();
            Rejection.require(
                    root.take("graph", String.class).equals(spec) && vertexOf.isEmpty(),
                    "instance.json: 'graph' can only be " + spec + ", on numbered vertices");
            instance = Instance.of(Graph.parse(spec), vertices, colorNames, from, to)
                    .withName(name);
        } else {
            List<?> edges = root.list("edges");
            boolean priced = !edges.isEmpty()
                    && root.as(edges.get(0), List.class, "edges").size() == 3;
            int[] ends = ends(edges, priced ? 3 : 2, "edges");
            Graph graph = Graph.of(vertices.size(), ends);
            Rejection.require(graph.edgeCount() == edges.size(), "instance.json: an edge is listed twice");
            instance = Instance.of(graph, vertices, colorNames, from, to)
                    .withName(name)
                    .withCosts(priced ? costs(graph, edges, ends) : null);
        }
        root.end();
    }

    Instance instance() {
        return instance;
    }

    private static int[] placement(List<?> names, Map<Object, Integer> colors) {
        Rejection.require(
                names.stream().allMatch(name -> name == null || name instanceof Long || name instanceof String),
                "instance.json: a color is an integer, a string or null");
        return names.stream()
                .mapToInt(name -> name == null ? Instance.BLANK : colors.computeIfAbsent(name, key -> colors.size()))
                .toArray();
    }

    /** Returns the vertex with a name, or -1. */
    int vertex(@Nullable Object name) {
        if (vertexOf.isEmpty()) {
            return name instanceof Long number && number >= 0 && number < vertices.size() ? number.intValue() : -1;
        }
        return vertexOf.getOrDefault(name, -1);
    }

    /** Returns the vertices that start each of some lists of one size. */
    int[] ends(List<?> pairs, int size, String key) {
        int[] ends = new int[2 * pairs.size()];
        for (int i = 0; i < ends.length; i++) {
            List<?> pair = root.as(pairs.get(i / 2), List.class, key);
            if (pair.size() != size) {
                throw new Rejection("each entry of '" + key + "' must have " + size + " items");
            }
            ends[i] = vertex(pair.get(i % 2));
        }
        return ends;
    }

    private Costs costs(Graph graph, List<?> edges, int[] ends) {
        List<BigDecimal> given = edges.stream()
                .map(edge -> root.decimal(((List<?>) edge).get(2), "edges"))
                .toList();
        Costs costs = Costs.of(
                graph,
                vertices,
                ends,
                given.stream().mapToDouble(BigDecimal::doubleValue).toArray());
        for (int edge = 0; edge < given.size(); edge++) {
            BigDecimal kept = costs.unit().multiply(BigDecimal.valueOf(costs.at(ends[2 * edge], ends[2 * edge + 1])));
            Rejection.require(
                    kept.compareTo(given.get(edge)) == 0, "instance.json: a cost has more digits than are kept");
        }
        return costs;
    }
}
