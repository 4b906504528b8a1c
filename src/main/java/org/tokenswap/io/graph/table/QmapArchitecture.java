package org.tokenswap.io.graph.table;

import java.util.List;
import java.util.Set;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;

/** MQT QMAP's {@code .arch}: the number of qubits, then a coupler per row, counting from 0. */
public final class QmapArchitecture extends GraphFormat {
    public QmapArchitecture() {
        super("qmap");
    }

    @Override
    public Fit fit(GraphText text) {
        List<Table.Row> rows = text.rows();
        long count =
                rows.size() < 2 || rows.get(0).size() != 1 ? -1 : rows.get(0).count(0);
        return Fit.PLAUSIBLE.when(count > 0
                && rows.stream().skip(1).allMatch(row -> row.size() == 2 && row.count(0) >= 0 && row.count(1) >= 0));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        List<Table.Row> rows = text.rows();
        if (rows.isEmpty() || rows.get(0).size() != 1 || rows.get(0).count(0) < 0) {
            throw text.fault("expected the number of qubits alone on the first row");
        }
        long count = rows.get(0).count(0);
        List<Table.Row> edges = rows.subList(1, rows.size());
        Set<Object> names = EdgeList.names(edges);
        // Such files are written by hand too, and then count from 1.
        draft.declareCount(count, names.contains(count) && !names.contains(0L) ? 1 : 0);
        if (count == edges.size() && names.size() < count) {
            draft.warn("the first row is taken for the number of vertices; if it counts the edges, remove it");
        }
        EdgeList.addRows(edges, draft);
    }
}
