package org.tokenswap.io.graph.table;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.OptionalDouble;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;
import org.tokenswap.model.InvalidInputException;

/** METIS and Chaco: a row {@code n m [fmt [ncon]]}, then the neighbors of the vertices 1 to n, a row each. */
public final class Metis extends GraphFormat {
    public Metis() {
        super("metis");
    }

    @Override
    public Fit fit(GraphText text) {
        List<Table.Row> rows = text.rows();
        if (rows.size() < 2
                || rows.get(0).count(0) < rows.size() - 1
                || rows.get(0).count(0) >= text.rowsWithEmpty().size()) {
            return Fit.NO;
        }
        try {
            fill(text, new GraphDraft(warning -> {}));
        } catch (InvalidInputException e) {
            return Fit.NO;
        }
        // Rows of uneven length that agree with both counts and with each other are no accident.
        return rows.stream().allMatch(row -> row.size() == rows.get(0).size()) ? Fit.PLAUSIBLE : Fit.MARKED;
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        List<Table.Row> rows =
                text.rowsWithEmpty().stream().dropWhile(row -> row.size() == 0).toList();
        if (rows.isEmpty()) {
            throw text.fault("expected the numbers of vertices and edges first");
        }
        Table.Row head = rows.get(0);
        long n = head.count(0);
        if (n < 0 || head.count(1) < 0 || head.size() > 4 || !head.cell(2).matches("[01]{0,3}")) {
            throw head.expected("the numbers of vertices and edges");
        } else if (n >= rows.size() || rows.stream().skip(n + 1).anyMatch(row -> row.size() > 0)) {
            throw head.fault("it announces " + n + " vertices, but " + (rows.size() - 1) + " rows follow");
        }
        int flags = head.size() > 2 ? Integer.parseInt(head.cell(2), 2) : 0;
        long skipped = (flags >> 2) + ((flags & 2) == 0 ? 0 : Math.max(1, Math.min(head.count(3), Integer.MAX_VALUE)));
        int step = 1 + (flags & 1);
        draft.declareCount(n, 1);
        LongOpenHashSet arcs = new LongOpenHashSet();
        for (int u = 1; u <= n; u++) {
            Table.Row row = rows.get(u);
            for (long cell = skipped; cell < row.size(); cell += step) {
                long v = row.count((int) cell);
                OptionalDouble weight =
                        step == 1 ? OptionalDouble.of(Double.NaN) : Table.decimal(row.cell((int) cell + 1));
                if (v < 1 || v > n || weight.isEmpty()) {
                    throw row.expected("neighbors from 1 to " + n);
                }
                arcs.add((long) u << 32 | v);
                draft.addEdge((long) u, v, EdgeData.ofWeight(weight.getAsDouble()));
            }
        }
        if (arcs.size() != 2 * head.count(1)
                || !arcs.longStream().allMatch(arc -> arcs.contains(Long.rotateLeft(arc, 32)))) {
            throw head.fault(
                    "it announces " + head.cell(1) + " edges, but the rows do not list that many from both ends");
        }
    }
}
