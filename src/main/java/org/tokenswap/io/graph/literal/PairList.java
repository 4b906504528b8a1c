package org.tokenswap.io.graph.literal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.Attribute;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.Rates;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/**
 * A JSON or Python list of edges. Each is a pair, a pair with a weight or attributes, or an object that names its ends. A dict from
 * pairs to those will do too, and a dict of such dicts by gate.
 */
public final class PairList extends GraphFormat {

    public PairList() {
        super("pair-list");
    }

    @Override
    public Fit fit(GraphText text) {
        if (text.value().isObject()) {
            return Fit.PLAUSIBLE.when(isByEdge(text.value()) || isByGate(text.value()));
        }
        if (!(text.value().raw() instanceof List<?> edges)) {
            return Fit.NO;
        }
        Set<Integer> sizes = edges.stream()
                .map(edge ->
                        edge instanceof List<?> ends ? ends.size() : edge instanceof Map<?, ?> || isPair(edge) ? 2 : 0)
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

    public static boolean isByEdge(JsonValue value) {
        return value.raw() instanceof Map<?, ?> byEdge
                && !byEdge.isEmpty()
                && byEdge.entrySet().stream()
                        .allMatch(entry -> isData(entry.getValue())
                                && (entry.getKey() instanceof List<?>
                                        || GateSite.of(new JsonValue("", "", entry.getKey()))
                                                .isPresent()));
    }

    /** Tells whether an object has dicts of pairs under the names of gates or of their rates. */
    static boolean isByGate(JsonValue value) {
        return value.isObject()
                && value.members().entrySet().stream()
                        .anyMatch(gate -> (GateSite.GATE.matcher(gate.getKey()).matches()
                                        || Attribute.of(gate.getKey()).isRate())
                                && isByEdge(gate.getValue()));
    }

    /** The neighbors of a lattice node are no edge's attributes, though that node's name reads like a pair. */
    private static boolean isData(@Nullable Object value) {
        return value == null
                || value instanceof Number
                || (value instanceof String text
                        && Table.decimal(text.replace("%", "")).orElse(0) > 0
                        && !Table.isNumber(text))
                || (value instanceof List<?> parts
                        && !parts.isEmpty()
                        && parts.get(0) instanceof Double rate
                        && rate % 1 != 0)
                || (value instanceof Map<?, ?> data
                        && !data.isEmpty()
                        && data.keySet().stream()
                                .allMatch(key -> key instanceof String name && !name.matches("[\\d(].*|.*\\d_\\d+")));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        if (isByGate(root)) {
            root.members().forEach((gate, sites) -> addGate(gate, sites, draft));
        } else {
            addAll(root, draft);
        }
        if (!(root.raw() instanceof List<?> edges)) {
            Rates.apply(root, draft);
        } else if (edges.stream()
                .anyMatch(edge -> edge instanceof List<?> cells && cells.size() == 3 && cells.get(2) instanceof Long)) {
            draft.warn("the third entries are taken for weights, not for vertices");
        }
    }

    private static void addGate(String gate, JsonValue sites, GraphDraft draft) {
        if (isByEdge(sites)) {
            sites.forEachEntry((key, data) -> GateSite.of(key)
                    .ifPresent(site -> site.addTo(draft, EdgeData.of(data).ofGate(gate))));
        }
    }

    public static void addAll(JsonValue edges, GraphDraft draft) {
        if (edges.isObject()) {
            edges.forEachEntry((edge, data) -> GateSite.require(edge).addTo(draft, EdgeData.of(data)));
            return;
        }
        List<?> all = edges.raw() instanceof List<?> list ? list : List.of();
        boolean rated = all.stream()
                .anyMatch(edge -> dataAfterPair(edge)
                        .filter(data -> !(data instanceof Long))
                        .isPresent());
        if (!rated
                && !all.isEmpty()
                && all.stream().allMatch(edge -> dataAfterPair(edge).isPresent())) {
            draft.warn("the whole number after each pair is taken for a vertex; write a weight as [u, v, weight]");
        }
        List<JsonValue> items = edges.items();
        for (int i = 0; i < all.size(); i++) {
            // Millions of plain pairs need no places for messages.
            if (all.get(i) instanceof List<?> ends
                    && ends.size() == 2
                    && ends.get(0) instanceof Long u
                    && ends.get(1) instanceof Long v) {
                draft.addEdge(u, v);
            } else {
                add(items.get(i), rated, draft);
            }
        }
    }

    private static void add(JsonValue edge, boolean rated, GraphDraft draft) {
        List<?> cells = edge.raw() instanceof List<?> list ? list : List.of();
        if (edge.isObject()) {
            GateSite.ofObject(edge)
                    .orElseThrow(() -> edge.expected("an edge with 'source' and 'target'"))
                    .addTo(draft, EdgeData.of(edge));
        } else if (cells.size() == 3 && GateSite.startsWithGate(edge)) {
            GateSite.require(edge).addTo(draft, EdgeData.of(edge.items().get(2)));
        } else if (cells.size() == 3 && !(cells.get(2) instanceof String || cells.get(2) instanceof List<?>)) {
            List<JsonValue> ends = edge.items();
            draft.addEdge(ends.get(0).label(), ends.get(1).label(), EdgeData.of(ends.get(2)));
        } else if (rated && dataAfterPair(cells).isPresent()) {
            GateSite.require(edge.items().get(0))
                    .addTo(draft, EdgeData.of(edge.items().get(1)));
        } else {
            GateSite.require(edge).addTo(draft, EdgeData.NONE);
        }
    }

    /** Returns the second part of an edge such as {@code ((0, 1), 0.01)}. A lattice node's neighbor is a tuple too, and so no data. */
    private static Optional<Object> dataAfterPair(@Nullable Object edge) {
        if (edge instanceof List<?> cells && cells.size() == 2 && isData(cells.get(1)) && isPair(cells.get(0))) {
            return Optional.of(Objects.requireNonNullElse(cells.get(1), Double.NaN));
        }
        return Optional.empty();
    }

    private static boolean isPair(@Nullable Object value) {
        return value instanceof List<?>
                || (value instanceof String text && GateSite.pair(text).isPresent());
    }
}
