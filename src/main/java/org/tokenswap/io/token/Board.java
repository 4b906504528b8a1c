package org.tokenswap.io.token;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.text.Headers;
import org.tokenswap.io.text.Table;
import org.tokenswap.model.Graph;

/** The values of a grid's vertices, row by row: as cells, as nested lists, or a character each. */
final class Board {
    private Board() {}

    static Fit fit(TokenText text) {
        List<List<@Nullable Object>> rows = rows(text);
        if (rows.isEmpty()) {
            return Fit.NO;
        }
        int width = rows.get(0).size();
        boolean keyed = width <= 3
                && rows.stream().allMatch(row -> row.get(0) != null && text.isVertex(row.get(0)))
                && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
        if (!keyed || (text.isNested() && width == 3)) {
            return Fit.PLAUSIBLE;
        }
        // Vertices down the first column beside words that are none make a table, whatever the shape.
        boolean mixed = rows.stream()
                .flatMap(row -> row.stream().skip(1))
                .allMatch(cell -> cell == null || (cell instanceof String && !text.isVertex(cell)));
        boolean likely = !mixed && !isBelowColumnNumbers(text, rows) && hasGrid(text.graph.graph(), width);
        return likely ? Fit.PLAUSIBLE : Fit.UNLIKELY;
    }

    private static boolean isBelowColumnNumbers(TokenText text, List<List<@Nullable Object>> rows) {
        return text.isRows() && text.table().rows().size() > rows.size();
    }

    /** Tells whether the graph has the edges of a grid of this width, numbered row by row. */
    private static boolean hasGrid(Graph graph, int width) {
        int n = graph.vertexCount();
        return IntStream.range(0, n).allMatch(v -> v % width == 0 || graph.hasEdge(v - 1, v))
                && IntStream.range(width, n).allMatch(v -> graph.hasEdge(v - width, v));
    }

    /** Returns two or more rows of one length with a cell for each vertex, or else none. */
    private static List<List<@Nullable Object>> rows(TokenText text) {
        List<Stream<Stream<@Nullable Object>>> readings = new ArrayList<>();
        if (text.role == Role.LAYOUT) {
            return List.of();
        } else if (text.isNested()) {
            readings.add(text.value().items().stream()
                    .map(row -> row.items().stream().map(TokenText::valueOf)));
        } else if (text.isRows()) {
            List<Table.Row> all = Table.withEmptyRows(text.record);
            List<Table.Row> filled = all.stream().filter(row -> row.size() > 0).toList();
            readings.add(all.stream().filter(row -> row.span() > 1).map(row -> cells(row, row.span())));
            readings.add(filled.stream().map(row -> cells(row, row.size())));
            // A data frame numbers its columns, and unless told otherwise its rows.
            boolean indexed = Headers.isUnnamedFrame(filled);
            if (indexed || (filled.size() > 1 && Headers.isCountingUp(filled.get(0)))) {
                int width = filled.get(0).size();
                readings.add(filled.stream()
                        .skip(1)
                        .map(row -> cells(row, Math.max(width, row.size())).skip(indexed ? 1 : 0)));
            }
            if (filled.stream().allMatch(row -> row.size() == 1)) {
                readings.add(filled.stream().map(row -> characters(row.cell(0))));
                // A row that starts with # is no comment here.
                readings.add(text.record.text().strip().lines().map(line -> characters(line.strip())));
            } else if (filled.stream().anyMatch(row -> row.span() == 1)) {
                return List.of();
            }
        }
        return readings.stream()
                .map(rows -> rows.map(Stream::toList).toList())
                .filter(rows -> rows.size() > 1
                        && rows.get(0).size() > 1
                        && rows.stream().allMatch(row -> (long) row.size() * rows.size() == text.vertexCount))
                .findFirst()
                .orElse(List.of());
    }

    private static Stream<@Nullable Object> characters(String row) {
        return row.codePoints().mapToObj(c -> Table.name(Character.toString(c)));
    }

    private static Stream<@Nullable Object> cells(Table.Row row, int count) {
        return IntStream.range(0, count).mapToObj(column -> TokenText.valueOf(row.cell(column)));
    }

    static Assignment parse(TokenText text, Consumer<String> warnings) {
        List<List<@Nullable Object>> rows = rows(text);
        if (rows.isEmpty()) {
            throw text.fault("expected rows of one length, with a cell for each of " + text.vertexCount + " vertices");
        }
        int width = rows.get(0).size();
        if (!hasGrid(text.graph.graph(), width)) {
            warnings.accept(text.place + ": the graph is no grid of " + rows.size() + " rows and " + width
                    + " columns; the rows are read one after another, in vertex order");
        }
        if (isBelowColumnNumbers(text, rows)) {
            warnings.accept(text.place + ": the first row is taken for the numbers of the columns");
        }
        Assignment list = new Assignment(text.place, false);
        rows.forEach(row -> row.forEach(list::add));
        return list;
    }
}
