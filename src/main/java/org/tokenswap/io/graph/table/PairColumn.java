package org.tokenswap.io.graph.table;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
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
import org.tokenswap.io.text.Headers;
import org.tokenswap.io.text.Table;

/** Rows with both ends of an edge in one cell, as {@code (0, 1)}, {@code 0-1} or {@code cx0_1}, and its numbers. SciPy prints sparse matrices so. */
public final class PairColumn extends GraphFormat {
    private static final Pattern HEADING = Pattern.compile("|\\p{L}.*|2[qQ].*");

    public PairColumn() {
        super("pair-column");
    }

    /** A table under a header, and the column with its pairs. */
    private record Pairs(Table table, int column) {
        static Optional<Pairs> find(GraphText text) {
            return Headers.candidates(text.rows())
                    .filter(table -> table.headings().stream().allMatch(PairColumn::isHeading))
                    .flatMap(
                            table -> IntStream.range(0, table.headings().size()).mapToObj(i -> new Pairs(table, i)))
                    .filter(Pairs::holds)
                    .findFirst();
        }

        /** Coordinates read like pairs too, but then a second column has them, or the header does not speak of pairs or rates. */
        private boolean holds() {
            boolean besideRates = table.headings().stream().anyMatch(Attribute::isKnown);
            return (isNamed()
                            || (besideRates
                                    && !Table.isAny(
                                            EdgeColumns.ENDS, table.headings().get(column))))
                    && table.column(EdgeColumns.TO, -1) < 0
                    && table.rows().stream().allMatch(row -> site(row).isPresent())
                    && table.rows().stream()
                            .anyMatch(row -> site(row).orElseThrow().isPair() && barePairs(row) < 2);
        }

        private boolean isNamed() {
            return GateSite.HEADING.matcher(table.headings().get(column)).matches();
        }

        private Optional<GateSite> site(Table.Row row) {
            return GateSite.ofCell(row.cell(column))
                    .filter(any -> isNamed() || Table.decimal(row.cell(column)).isEmpty());
        }

        void addTo(GraphDraft draft) {
            List<String> names = table.headings();
            int[] others =
                    IntStream.range(0, names.size()).filter(i -> i != column).toArray();
            UnaryOperator<String> plain = Decimals.ungrouping(table.rows(), others, draft::warn);
            for (Table.Row row : table.rows()) {
                require(site(row).filter(any -> row.size() <= names.size()), row)
                        .addTo(draft, EdgeList.data(row, names, others, plain));
            }
        }
    }

    private static boolean isHeading(String cell) {
        return HEADING.matcher(cell).matches() && GateSite.pair(cell).isEmpty();
    }

    private static long barePairs(Table.Row row) {
        return row.cells().stream()
                .filter(cell -> GateSite.pair(cell)
                        .filter(site -> site.gate().isEmpty())
                        .isPresent())
                .count();
    }

    private static GateSite require(Optional<GateSite> site, Table.Row row) {
        return site.orElseThrow(() -> row.expected("an edge such as (0, 1) and its numbers"));
    }

    @Override
    public Fit fit(GraphText text) {
        List<Table.Row> rows = withoutTitle(text.rows());
        if (Pairs.find(text).isPresent()) {
            return Fit.MARKED;
        } else if (rows.isEmpty() || !rows.stream().allMatch(PairColumn::isPairAndRate)) {
            return Fit.NO;
        } else if (rows.stream()
                .flatMap(row -> GateSite.pair(row.text()).stream())
                .anyMatch(site -> !Table.isNumber(site.rate()))) {
            return Fit.MARKED;
        }
        // Whole numbers after coordinates could be vertices, on the other side of a bipartite graph.
        return rows.get(0).cell(0).startsWith("(") ? Fit.PLAUSIBLE : Fit.UNLIKELY;
    }

    private static boolean isPairAndRate(Table.Row row) {
        return (!EdgeList.hasArrow(row) || Table.isFraction(row.cell(2)))
                && GateSite.pair(row.text()).isPresent();
    }

    private static List<Table.Row> withoutTitle(List<Table.Row> rows) {
        return rows.subList(!rows.isEmpty() && rows.get(0).text().matches("\\s*\\p{L}\\D*") ? 1 : 0, rows.size());
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        Pairs.find(text).ifPresentOrElse(pairs -> pairs.addTo(draft), () -> addLines(text, draft));
    }

    private static void addLines(GraphText text, GraphDraft draft) {
        List<Table.Row> rows = withoutTitle(text.rows());
        if (rows.isEmpty()) {
            throw text.fault("no edge is in this file");
        }
        rows.forEach(row -> require(GateSite.pair(row.text()), row).addTo(draft, EdgeData.NONE));
    }
}
