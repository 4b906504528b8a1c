package org.tokenswap.io.graph.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;

/** An edge list below the numbers of vertices and edges, on one row or two, as in programming contests and textbooks. */
public final class CountedEdgeList extends GraphFormat {
    public CountedEdgeList() {
        super("counted-edge-list");
    }

    private record Counts(long vertices, long edges, List<Table.Row> rows) {
        static Counts of(List<Table.Row> rows) {
            if (!rows.isEmpty() && rows.get(0).size() == 2) {
                return new Counts(rows.get(0).count(0), rows.get(0).count(1), rows.subList(1, rows.size()));
            } else if (rows.size() > 1 && rows.get(0).size() == 1 && rows.get(1).size() == 1) {
                return new Counts(rows.get(0).count(0), rows.get(1).count(0), rows.subList(2, rows.size()));
            }
            return new Counts(-1, -1, List.of());
        }

        /** Some files list each edge in both directions. */
        boolean countsTheRows() {
            if (edges == rows.size() || 2 * edges != rows.size()) {
                return edges == rows.size();
            }
            Set<List<String>> arcs =
                    rows.stream().map(row -> List.of(row.cell(0), row.cell(1))).collect(Collectors.toSet());
            return rows.stream().allMatch(row -> arcs.contains(List.of(row.cell(1), row.cell(0))));
        }
    }

    @Override
    public Fit fit(GraphText text) {
        Counts counts = Counts.of(text.rows());
        if (counts.vertices < 1 || counts.rows.isEmpty() || !counts.countsTheRows()) {
            return Fit.NO;
        }
        Set<Object> names = EdgeList.names(counts.rows);
        boolean fits = names.size() == counts.vertices
                || isWithin(names, 0, counts.vertices)
                || isWithin(names, 1, counts.vertices);
        return Fit.PLAUSIBLE.when(fits && counts.rows.stream().allMatch(EdgeList::isEdge));
    }

    private static boolean isWithin(Set<Object> names, long first, long count) {
        return names.stream()
                .allMatch(name -> name instanceof Long number && number >= first && number - first < count);
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        Counts counts = Counts.of(text.rows());
        if (counts.vertices < 0 || counts.edges < 0) {
            throw text.fault("expected the numbers of vertices and edges first");
        } else if (!counts.countsTheRows()) {
            throw text.fault("it announces " + counts.edges + " edges, but " + counts.rows.size() + " follow");
        }
        Set<Object> names = EdgeList.names(counts.rows);
        if (names.size() != counts.vertices) {
            draft.declareCount(counts.vertices, names.contains(0L) ? 0 : 1);
            if (!names.contains(0L) && !names.contains(counts.vertices)) {
                draft.warn("no edge has vertex 0 or " + counts.vertices + "; the vertices are taken to count from 1");
            }
        }
        EdgeList.addRows(counts.rows, draft);
    }
}
