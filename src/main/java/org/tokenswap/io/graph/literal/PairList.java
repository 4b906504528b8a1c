package org.tokenswap.io.graph.literal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/**
 * A JSON or Python list of edges. Each is a pair, a pair with a weight or attributes, or an object that names its ends. A dict from
 * pairs to those will do too, and a dict of such dicts by gate.
 */
public final class PairList extends GraphFormat {
    private static final Pattern GATE = Table.words(GateSite.GATES);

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
                .map(edge -> edge instanceof List<?> ends
                        ? ends.size()
                        : edge instanceof Map<?, ?>
                                        || (edge instanceof String pair
                                                && GateSite.pair(pair).isPresent())
                                ? 2
                                : 0)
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

    static boolean isByGate(JsonValue value) {
        return value.isObject()
                && value.members().entrySet().stream()
                        .anyMatch(gate -> GATE.matcher(gate.getKey()).matches() && isByEdge(gate.getValue()));
    }

    /** The neighbors of a lattice node are no edge's attributes, though that node's name reads like a pair. */
    private static boolean isData(@Nullable Object value) {
        return value == null
                || value instanceof Number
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
    protected void fill(GraphText text, GraphDraft draft) {
        if (isByGate(text.value())) {
            text.value().members().forEach((gate, sites) -> {
                if (isByEdge(sites)) {
                    sites.forEachEntry((site, data) -> GateSite.of(site)
                            .ifPresent(known ->
                                    known.addTo(draft, EdgeData.of(data).ofGate(gate))));
                }
            });
            return;
        }
        addAll(text.value(), draft);
        if (text.value().isList()
                && text.value().items().stream()
                        .anyMatch(edge -> edge.raw() instanceof List<?> cells
                                && cells.size() == 3
                                && cells.get(2) instanceof Long)) {
            draft.warn("the third entries are taken for weights, not for vertices");
        }
    }

    public static void addAll(JsonValue edges, GraphDraft draft) {
        if (edges.isObject()) {
            edges.forEachEntry((edge, data) -> GateSite.require(edge).addTo(draft, EdgeData.of(data)));
            return;
        }
        for (JsonValue edge : edges.items()) {
            List<?> cells = edge.raw() instanceof List<?> list ? list : List.of();
            if (edge.isObject()) {
                EdgeData data = edge.get("name").raw() instanceof String name && name.matches("sx|rzz")
                        ? EdgeData.of(edge).ofGate(name)
                        : EdgeData.of(edge);
                siteOf(edge)
                        .orElseThrow(() -> edge.expected("an edge with 'source' and 'target'"))
                        .addTo(draft, data);
            } else if (cells.size() == 3 && !(cells.get(2) instanceof String || cells.get(2) instanceof List<?>)) {
                List<JsonValue> ends = edge.items();
                draft.addEdge(ends.get(0).label(), ends.get(1).label(), EdgeData.of(ends.get(2)));
            } else if (cells.size() == 2 && isPairWithData(cells.get(0), cells.get(1))) {
                GateSite.require(edge.items().get(0))
                        .addTo(draft, EdgeData.of(edge.items().get(1)));
            } else if (cells.size() == 2) {
                draft.addEdge(edge.items().get(0).label(), edge.items().get(1).label());
            } else {
                GateSite site = GateSite.require(edge);
                site.addTo(draft, EdgeData.NONE.with("weight", site.rate()));
            }
        }
    }

    /** A lattice node's neighbor is a tuple too, and no vertex's name is a fraction. */
    private static boolean isPairWithData(@Nullable Object first, @Nullable Object second) {
        return isData(second) && (first instanceof List<?> || (first instanceof String && !(second instanceof Long)));
    }

    /** Finds the qubits that an object names: under a key for each end, or under one for both. */
    public static Optional<GateSite> siteOf(JsonValue edge) {
        JsonValue from = member(edge, EdgeColumns.FROM, "source");
        JsonValue to = member(edge, EdgeColumns.TO, "target");
        return from.isNull() || to.isNull()
                ? GateSite.of(member(edge, GateSite.HEADING, "qubits"))
                : Optional.of(new GateSite("", List.of(from.label(), to.label()), ""));
    }

    private static JsonValue member(JsonValue edge, Pattern words, String usual) {
        if (edge.has(usual) || !edge.isObject()) {
            return edge.at(usual);
        }
        List<String> keys = edge.members().keySet().stream()
                .filter(words.asMatchPredicate())
                .toList();
        return edge.get(keys.size() == 1 ? keys.get(0) : usual);
    }
}
