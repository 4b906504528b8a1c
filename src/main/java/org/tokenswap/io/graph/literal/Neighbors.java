package org.tokenswap.io.graph.literal;

import java.util.List;
import java.util.Map;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;

/** A JSON or Python dict from each vertex to its neighbors, as NetworkX has them, or a list of the neighbors of 0, 1 and so on. */
public final class Neighbors extends GraphFormat {
    public Neighbors() {
        super("neighbors");
    }

    @Override
    public Fit fit(GraphText text) {
        if (text.value().raw() instanceof List<?> lists) {
            return fitOfLists(lists);
        }
        if (!(text.value().raw() instanceof Map<?, ?> dict)
                || dict.isEmpty()
                || PairList.isByEdge(text.value())
                || PairList.isByGate(text.value())
                || !dict.values().stream().allMatch(value -> value instanceof List<?> || value instanceof Map<?, ?>)) {
            return Fit.NO;
        }
        // Any object of lists has this shape, so words as keys must prove to be vertices.
        boolean numbered =
                dict.keySet().stream().allMatch(key -> key instanceof List<?> || Names.canonical(key) instanceof Long);
        boolean linked = dict.values().stream()
                .flatMap(value ->
                        value instanceof Map<?, ?> inner ? inner.keySet().stream() : ((List<?>) value).stream())
                .map(neighbor -> neighbor instanceof List<?> pair && pair.size() == 2 ? pair.get(0) : neighbor)
                .anyMatch(dict::containsKey);
        boolean ownNeighbors = dict.entrySet().stream()
                .anyMatch(entry ->
                        entry.getValue() instanceof List<?> list && list.contains(Names.canonical(entry.getKey())));
        boolean edgesByIndex = ownNeighbors
                && dict.values().stream().allMatch(value -> value instanceof List<?> list && list.size() == 2);
        return (numbered || linked) && !edgesByIndex ? Fit.PLAUSIBLE : Fit.DOUBTFUL;
    }

    private static Fit fitOfLists(List<?> lists) {
        for (int u = 0; u < lists.size(); u++) {
            if (!(lists.get(u) instanceof List<?> neighbors)) {
                return Fit.NO;
            }
            for (Object neighbor : neighbors) {
                if (!(neighbor instanceof Long v)
                        || v < 0
                        || v >= lists.size()
                        || v == u
                        || !(lists.get(v.intValue()) instanceof List<?> back && back.contains((long) u))) {
                    return Fit.NO;
                }
            }
        }
        return lists.stream().allMatch(list -> ((List<?>) list).size() == 2) ? Fit.UNLIKELY : Fit.PLAUSIBLE;
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        if (!text.value().isObject()) {
            List<JsonValue> lists = text.value().items();
            draft.declareCount(lists.size());
            for (int u = 0; u < lists.size(); u++) {
                add((long) u, false, lists.get(u), draft);
            }
        } else {
            addAll(text.value(), draft);
        }
    }

    public static void addAll(JsonValue byVertex, GraphDraft draft) {
        byVertex.forEachEntry((key, neighbors) -> add(Names.canonical(key.label()), key.isList(), neighbors, draft));
    }

    /** A pair among the neighbors is a lattice node where the vertex is one too, and otherwise has a weight. */
    private static void add(Object vertex, boolean isTuple, JsonValue neighbors, GraphDraft draft) {
        draft.addVertex(vertex);
        if (neighbors.isObject()) {
            neighbors.forEachEntry(
                    (other, data) -> draft.addEdge(vertex, Names.canonical(other.label()), EdgeData.of(data)));
            return;
        }
        for (JsonValue other : neighbors.items()) {
            if (other.isList()
                    && (!isTuple
                            || (!other.items().isEmpty() && other.items().get(0).isList()))) {
                List<JsonValue> pair = other.items(2);
                draft.addEdge(vertex, Names.canonical(pair.get(0).label()), EdgeData.of(pair.get(1)));
            } else {
                draft.addEdge(vertex, Names.canonical(other.label()));
            }
        }
    }
}
