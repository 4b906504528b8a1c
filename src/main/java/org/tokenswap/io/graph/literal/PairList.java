package org.tokenswap.io.graph.literal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;

/** A JSON or Python list of edges. Each is a pair, a pair with a weight or attributes, or an object that names its ends. */
public final class PairList extends GraphFormat {
    public PairList() {
        super("pair-list");
    }

    @Override
    public Fit fit(GraphText text) {
        if (text.value().raw() instanceof Map<?, ?> byEdge) {
            return Fit.PLAUSIBLE.when(!byEdge.isEmpty()
                    && byEdge.entrySet().stream()
                            .allMatch(entry -> entry.getKey() instanceof List<?> && isData(entry.getValue())));
        }
        if (!(text.value().raw() instanceof List<?> edges)) {
            return Fit.NO;
        }
        Set<Integer> sizes = edges.stream()
                .map(edge -> edge instanceof List<?> ends ? ends.size() : edge instanceof Map<?, ?> ? 2 : 0)
                .collect(Collectors.toSet());
        if (!Set.of(2, 3).containsAll(sizes)) {
            return Fit.NO;
        }
        // Rows of two and of three integers may as well be lists of neighbors.
        boolean uneven = sizes.size() > 1
                && edges.stream()
                        .allMatch(edge ->
                                edge instanceof List<?> ends && ends.stream().allMatch(end -> end instanceof Long));
        return uneven ? Fit.DOUBTFUL : Fit.PLAUSIBLE;
    }

    /** The dict of a lattice node's neighbors has tuples for keys, and is no edge's attributes. */
    private static boolean isData(@Nullable Object value) {
        return value instanceof Number
                || (value instanceof Map<?, ?> data
                        && !data.isEmpty()
                        && data.keySet().stream().allMatch(key -> key instanceof String));
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        if (text.value().isObject()) {
            text.value().forEachEntry((edge, data) -> add(edge, EdgeData.of(data), draft));
            return;
        }
        addAll(text.value(), draft);
        if (text.value().items().stream()
                .anyMatch(edge ->
                        edge.raw() instanceof List<?> cells && cells.size() == 3 && cells.get(2) instanceof Long)) {
            draft.warn("the third entries are taken for weights, not for vertices");
        }
    }

    public static void addAll(JsonValue edges, GraphDraft draft) {
        for (JsonValue edge : edges.items()) {
            if (edge.isObject()) {
                draft.addEdge(
                        end(edge, EdgeColumns.FROM, "source"), end(edge, EdgeColumns.TO, "target"), EdgeData.of(edge));
            } else if (edge.raw() instanceof List<?> cells
                    && cells.size() == 3
                    && !(cells.get(2) instanceof String || cells.get(2) instanceof List<?>)) {
                List<JsonValue> ends = edge.items();
                draft.addEdge(ends.get(0).label(), ends.get(1).label(), EdgeData.of(ends.get(2)));
            } else {
                add(edge, EdgeData.NONE, draft);
            }
        }
    }

    /** Adds an edge that is a list of its two ends. */
    public static void add(JsonValue pair, EdgeData data, GraphDraft draft) {
        List<JsonValue> ends = pair.items(2);
        draft.addEdge(ends.get(0).label(), ends.get(1).label(), data);
    }

    private static Object end(JsonValue edge, Pattern words, String usual) {
        if (edge.has(usual)) {
            return edge.get(usual).label();
        }
        List<String> keys = edge.members().keySet().stream()
                .filter(words.asMatchPredicate())
                .toList();
        return edge.get(keys.size() == 1 ? keys.get(0) : usual).label();
    }
}
