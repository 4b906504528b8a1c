package org.tokenswap.io.graph.literal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/** Edges by column: a data frame as a dict with {@code source} and {@code target}, or an array with a row for each end. */
public final class Columns extends GraphFormat {
    private static final Pattern NO_VERTEX = Table.words("target|to|dst|destination");

    public Columns() {
        super("columns");
    }

    @Override
    public Fit fit(GraphText text) {
        JsonValue root = text.value();
        if (root.isObject()) {
            Set<String> keys = root.members().keySet();
            // Keys such as u or q1 may as well be vertices with their neighbors.
            Fit fit = keys.stream().anyMatch(NO_VERTEX.asMatchPredicate()) ? Fit.MARKED : Fit.DOUBTFUL;
            return fit.when(
                    EdgeColumns.ENDS.stream().allMatch(end -> keys.stream().anyMatch(end.asMatchPredicate()))
                            && root.members().values().stream().allMatch(column -> isColumn(column, keys)));
        }
        boolean twoRows = root.raw() instanceof List<?> rows
                && rows.size() == 2
                && rows.stream()
                        .allMatch(row ->
                                row instanceof List<?> ends && ends.stream().allMatch(end -> end instanceof Long));
        int edges = twoRows ? root.items().get(0).items().size() : 0;
        // Two rows of three are also two edges with weights.
        return (edges == 3 ? Fit.UNLIKELY : Fit.PLAUSIBLE)
                .when(edges > 2 && root.items().get(1).items().size() == edges);
    }

    /** A column has plain cells, and names no other column, as a vertex's neighbors would. */
    private static boolean isColumn(JsonValue column, Set<String> keys) {
        return (column.isList() || column.isObject())
                && cells(column).entrySet().stream()
                        .noneMatch(cell -> cell.getValue().isList()
                                || cell.getValue().isObject()
                                || keys.contains(cell.getKey())
                                || keys.contains(String.valueOf(cell.getValue().raw())));
    }

    /** Returns a column's cells by their row's label or number. */
    private static Map<String, JsonValue> cells(JsonValue column) {
        if (column.isObject()) {
            return column.members();
        }
        Map<String, JsonValue> cells = new LinkedHashMap<>();
        column.items().forEach(cell -> cells.put(Integer.toString(cells.size()), cell));
        return cells;
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        Map<String, JsonValue> columns = root.isObject()
                ? root.members()
                : Map.of("source", root.items(2).get(0), "target", root.items(2).get(1));
        Map<String, Map<String, @Nullable Object>> edges = new LinkedHashMap<>();
        columns.forEach((name, column) -> cells(column)
                .forEach((row, cell) ->
                        edges.computeIfAbsent(row, key -> new LinkedHashMap<>()).put(name, cell.raw())));
        PairList.addAll(new JsonValue(root.place(), "", List.copyOf(edges.values())), draft);
        if (!root.isObject()) {
            draft.warn("the two rows are taken for the first and the second ends of the edges");
        }
    }
}
