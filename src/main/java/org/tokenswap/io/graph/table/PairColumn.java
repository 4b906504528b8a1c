package org.tokenswap.io.graph.table;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.Attribute;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Decimals;
import org.tokenswap.io.text.Table;

/** Rows with both ends of an edge in one cell, as {@code (0, 1)}, {@code 0-1} or {@code cx0_1}, and its numbers. SciPy prints sparse matrices so. */
public final class PairColumn extends GraphFormat {
    private static final int MAX_TITLE_ROWS = 5;

    public PairColumn() {
        super("pair-column");
    }

    /** A table under a header, and the column with its pairs. */
    private record Pairs(Table.Row header, List<Table.Row> rows, int column) {
        static Optional<Pairs> find(List<Table.Row> all) {
            return IntStream.range(0, Math.min(all.size() - 1, MAX_TITLE_ROWS + 1))
                    .boxed()
                    .filter(top -> all.get(top).cells().stream()
                            .allMatch(cell -> cell.matches("|\\p{L}.*|2[qQ].*")
                                    && GateSite.pair(cell).isEmpty()))
                    .flatMap(top -> IntStream.range(0, all.get(top).size())
                            .mapToObj(column -> new Pairs(all.get(top), all.subList(top + 1, all.size()), column)))
                    .filter(Pairs::holds)
                    .findFirst();
        }

        /** Coordinates read like pairs too, but then a second column has them, or the header does not speak of pairs or rates. */
        private boolean holds() {
            boolean named = GateSite.HEADING.matcher(header.cell(column)).matches()
                    || (header.cells().stream().anyMatch(Attribute::isKnown)
                            && !Table.isAny(EdgeColumns.ENDS, header.cell(column)));
            return named
                    && header.cells().stream().noneMatch(EdgeColumns.TO.asMatchPredicate())
                    && rows.stream().allMatch(row -> site(row).isPresent())
                    && rows.stream().anyMatch(row -> site(row).orElseThrow().isPair() && barePairs(row) < 2);
        }

        private static long barePairs(Table.Row row) {
            return row.cells().stream()
                    .flatMap(cell -> GateSite.pair(cell).stream())
                    .filter(site -> site.gate().isEmpty())
                    .count();
        }

        Optional<GateSite> site(Table.Row row) {
            String cell = row.cell(column);
            return Table.decimal(cell).isPresent()
                            && !GateSite.HEADING.matcher(header.cell(column)).matches()
                    ? Optional.empty()
                    : GateSite.ofCell(cell);
        }
    }

    @Override
    public Fit fit(GraphText text) {
        List<Table.Row> rows = text.rows();
        if (Pairs.find(rows).isPresent()) {
            return Fit.MARKED;
        }
        List<Table.Row> data = withoutTitle(rows);
        if (data.isEmpty()
                || !data.stream()
                        .allMatch(row -> (!EdgeList.hasArrow(row) || Table.isFraction(row.cell(2)))
                                && GateSite.pair(row.text()).isPresent())) {
            return Fit.NO;
        }
        // Whole numbers after coordinates could be vertices, on the other side of a bipartite graph.
        return data.stream()
                        .anyMatch(row -> !Table.isNumber(
                                GateSite.pair(row.text()).orElseThrow().rate()))
                ? Fit.MARKED
                : data.get(0).cell(0).startsWith("(") ? Fit.PLAUSIBLE : Fit.UNLIKELY;
    }

    private static List<Table.Row> withoutTitle(List<Table.Row> rows) {
        return rows.subList(!rows.isEmpty() && rows.get(0).text().matches("\\s*\\p{L}\\D*") ? 1 : 0, rows.size());
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        Optional<Pairs> table = Pairs.find(text.rows());
        List<Table.Row> rows = table.map(Pairs::rows).orElseGet(() -> withoutTitle(text.rows()));
        if (rows.isEmpty()) {
            throw text.fault("no edge is in this file");
        }
        List<String> names = table.map(pairs -> pairs.header.cells()).orElse(List.of());
        int[] columns = IntStream.range(0, names.size())
                .filter(column -> column != table.orElseThrow().column)
                .toArray();
        UnaryOperator<String> plain = Decimals.ungrouping(rows, columns, draft::warn);
        for (Table.Row row : rows) {
            GateSite site = (table.isPresent() ? table.get().site(row) : GateSite.pair(row.text()))
                    .filter(any -> table.isEmpty() || row.size() <= names.size())
                    .orElseThrow(() -> row.expected("an edge such as (0, 1) and its numbers"));
            site.addTo(
                    draft,
                    table.isPresent() ? EdgeList.data(row, names, columns, plain) : EdgeData.ofRate(site.rate()));
        }
    }
}
