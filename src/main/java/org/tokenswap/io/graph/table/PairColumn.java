package org.tokenswap.io.graph.table;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Decimals;
import org.tokenswap.io.text.Table;

/** Rows with both ends of an edge in one cell, as {@code (0, 1)}, {@code 0-1} or {@code 0_1}, and then its numbers. SciPy prints sparse matrices so. */
public final class PairColumn extends GraphFormat {
    private static final Pattern PAIR = Pattern.compile("[(\\[]?(\\d++)(?:, ?|[-_])(\\d++)[)\\]]?");
    private static final Pattern HEADING = Table.words("edge|pair|coupler|coupling|link|qubits|qubit ?pair");

    public PairColumn() {
        super("pair-column");
    }

    @Override
    public Fit fit(GraphText text) {
        List<Table.Row> rows = data(text);
        if (rows.isEmpty()
                || !rows.stream()
                        .allMatch(row -> PAIR.matcher(row.cell(0)).matches()
                                && !PAIR.matcher(row.cell(1)).matches())) {
            return Fit.NO;
        } else if (hasHeader(text)
                && HEADING.matcher(text.rows().get(0).cell(0)).matches()) {
            // Such a column may as well label the edges that two others spell out.
            return Fit.MARKED.when(EdgeData.isKnown(text.rows().get(0).cell(1))
                    && text.edgeTable().column(EdgeColumns.TO, -1) < 0);
        } else if (!rows.stream()
                .allMatch(row -> row.size() == 2 && Table.decimal(row.cell(1)).isPresent())) {
            return Fit.NO;
        }
        // Whole numbers could be vertices, on the other side of a bipartite graph.
        return rows.stream().anyMatch(row -> Table.isFraction(row.cell(1)))
                ? Fit.MARKED
                : rows.get(0).cell(0).startsWith("(") ? Fit.PLAUSIBLE : Fit.UNLIKELY;
    }

    private static boolean hasHeader(GraphText text) {
        return !text.rows().isEmpty() && text.rows().get(0).cell(0).matches("\\p{L}\\D*");
    }

    private static List<Table.Row> data(GraphText text) {
        return text.rows().subList(hasHeader(text) ? 1 : 0, text.rows().size());
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        List<Table.Row> rows = data(text);
        if (rows.isEmpty()) {
            throw text.fault("no edge is in this file");
        }
        List<String> names = hasHeader(text) ? text.rows().get(0).cells() : List.of("edge", "weight");
        int[] columns = IntStream.range(1, names.size()).toArray();
        UnaryOperator<String> plain = Decimals.ungrouping(rows, columns, draft::warn);
        for (Table.Row row : rows) {
            Matcher ends = PAIR.matcher(row.cell(0));
            if (!ends.matches() || row.size() > names.size()) {
                throw row.expected("an edge such as (0, 1) and its numbers");
            }
            draft.addEdge(
                    Table.name(ends.group(1)), Table.name(ends.group(2)), EdgeList.data(row, names, columns, plain));
        }
    }
}
