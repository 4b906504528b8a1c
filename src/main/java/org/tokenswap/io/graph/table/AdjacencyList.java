package org.tokenswap.io.graph.table;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;

/** A vertex and its neighbors per row, as NetworkX writes them, or as {@code 0: 1 2}, or as {@code 0 --> {1, 2}} in the maps of CUDA-Q. */
public final class AdjacencyList extends GraphFormat {
    static final String SEPARATORS = "[\\s,;|]";

    /** An arrow counts only before a list, as it is otherwise that of an edge. */
    private static final Pattern WITH_COLON =
            Pattern.compile("\\s*+([^\\s:,;]+?)\\s*+(?::|(?:" + EdgeList.ARROW + ")(?=(?<=>).*,|\\s*+[\\[{]))(.*+)");

    private static final Pattern NO_NEIGHBOR = Pattern.compile("-|None|NaN|nan|set\\(\\)");
    private static final Pattern COUNT = Pattern.compile("(?i)\\s*Number of (nodes|edges): *+(\\?|\\d{1,18})\\s*");

    public AdjacencyList() {
        super("adjacency-list");
    }

    @Override
    public Fit fit(GraphText text) {
        List<Table.Row> rows = text.rows();
        if (hasColons(withoutCounts(rows))) {
            return Fit.MARKED;
        } else if (!text.isBareTable()
                || (rows.stream().skip(1).allMatch(row -> row.size() == 2)
                        && rows.get(0).size() <= 2)) {
            return Fit.NO;
        }
        Map<String, Set<String>> neighbors = new HashMap<>();
        for (Table.Row row : rows) {
            List<String> others = row.cells().subList(1, row.size());
            if (row.cells().stream().anyMatch(AdjacencyList::isNoName)
                    || Set.copyOf(others).size() < others.size()
                    || neighbors.put(row.cell(0), Set.copyOf(others)) != null) {
                return Fit.NO;
            }
        }
        boolean closed = neighbors.values().stream().allMatch(neighbors.keySet()::containsAll);
        boolean symmetric = closed
                && neighbors.entrySet().stream()
                        .allMatch(entry -> entry.getValue().stream()
                                .allMatch(other -> !other.equals(entry.getKey())
                                        && requireNonNull(neighbors.get(other)).contains(entry.getKey())));
        boolean uneven = rows.stream().anyMatch(row -> row.size() != rows.get(0).size());
        if (symmetric || (closed && uneven)) {
            return Fit.PLAUSIBLE;
        }
        return uneven
                ? Fit.DOUBTFUL
                : Fit.UNLIKELY.when(closed || !rows.stream().allMatch(EdgeList::isEdge));
    }

    private static List<Table.Row> withoutCounts(List<Table.Row> rows) {
        int counts = (int) rows.stream()
                .takeWhile(row -> COUNT.matcher(row.text()).matches())
                .count();
        return rows.subList(counts, rows.size());
    }

    private static boolean isNoName(String cell) {
        return cell.isEmpty()
                || cell.startsWith("{")
                || EdgeList.ARROW.matcher(cell).matches()
                || (!Table.isNumber(cell) && Table.decimal(cell).isPresent());
    }

    /** Names may hold colons too, as in {@code a:1 b:2}, so something must show that these end the first one. */
    private static boolean hasColons(List<Table.Row> rows) {
        return !rows.isEmpty()
                && rows.stream().allMatch(row -> {
                    Matcher parts = WITH_COLON.matcher(row.text());
                    return parts.matches() && parts.group(2).indexOf(':') < 0;
                })
                && rows.stream()
                        .anyMatch(row -> row.size() != 2
                                || row.cell(0).endsWith(":")
                                || row.text().contains("->"));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        if (text.rows().isEmpty()) {
            throw text.fault("expected a vertex and its neighbors on each row");
        }
        List<Table.Row> rows = withoutCounts(text.rows());
        for (Table.Row row : text.rows().subList(0, text.rows().size() - rows.size())) {
            Matcher count = COUNT.matcher(row.text());
            if (count.matches()
                    && count.group(1).equalsIgnoreCase("nodes")
                    && !count.group(2).equals("?")) {
                draft.declareCount(Long.parseLong(count.group(2)));
            }
        }
        boolean colons = hasColons(rows);
        for (Table.Row row : rows) {
            Matcher parts = WITH_COLON.matcher(row.text());
            if (colons && parts.matches()) {
                add(row, parts.group(1).replace("'", ""), parts.group(2).replaceFirst("\\s#.*", ""), SEPARATORS, draft);
            } else {
                add(row, row.cell(0), row.cells().subList(1, row.size()), draft);
            }
        }
    }

    /** Adds a vertex whose neighbors are listed in one text, perhaps in brackets. */
    static void add(Table.Row row, String vertex, String list, String separators, GraphDraft draft) {
        String inner = list.strip().replaceFirst("^[\\[{(](.*)[]})],?$", "$1").replace("'", "");
        List<String> neighbors = Stream.of(inner.split(separators))
                .map(String::strip)
                .filter(cell -> !cell.isEmpty() && !NO_NEIGHBOR.matcher(inner).matches())
                .toList();
        if (neighbors.stream().anyMatch(cell -> cell.matches("[(\\[].*|.*\\(\\d+"))) {
            throw row.expected("a vertex and its neighbors");
        }
        add(row, vertex, neighbors, draft);
    }

    private static void add(Table.Row row, String vertex, List<String> neighbors, GraphDraft draft) {
        if (isNoName(vertex) || neighbors.stream().anyMatch(AdjacencyList::isNoName)) {
            throw row.expected("a vertex and its neighbors");
        }
        draft.addVertex(Table.name(vertex));
        neighbors.forEach(neighbor -> draft.addEdge(Table.name(vertex), Table.name(neighbor)));
    }
}
