package org.tokenswap.io.graph.table;

import java.util.List;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.Attribute;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;

/** An edge list whose first column numbers the rows, as a data frame saves it. */
public final class IndexedEdgeList extends GraphFormat {
    public IndexedEdgeList() {
        super("indexed-edge-list");
    }

    @Override
    public Fit fit(GraphText text) {
        Table table = text.edgeTable();
        List<Table.Row> rows = table.rows();
        if (rows.size() < 2
                || table.column(EdgeColumns.TO, -1) >= 0
                || table.header().stream()
                        .anyMatch(header -> header.cells().stream().anyMatch(Attribute::isKnown))) {
            return Fit.NO;
        }
        long first = rows.get(0).count(0);
        for (int i = 0; i < rows.size(); i++) {
            Table.Row row = rows.get(i);
            if (first < 0
                    || first > 1
                    || row.count(0) != first + i
                    || row.size() < 3
                    || row.size() != rows.get(0).size()
                    || row.cell(1).equals(row.cell(2))
                    || Table.isNumber(row.cell(1)) != Table.isNumber(row.cell(2))) {
                return Fit.NO;
            }
        }
        // A weighted path counts up too, so only something odd in that reading makes this one a rival.
        boolean odd = rows.stream().anyMatch(row -> row.cell(0).equals(row.cell(1)) || !Table.isNumber(row.cell(1)));
        boolean fractions = rows.stream().anyMatch(row -> row.size() == 4 && !Table.isNumber(row.cell(3)));
        return odd || (fractions && table.header().isEmpty()) ? Fit.PLAUSIBLE : Fit.UNLIKELY;
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        EdgeList.addRows(text.edgeTable().withoutFirstColumn().rows(), draft);
        draft.warn("the first column is taken for row numbers, not for vertices");
    }
}
