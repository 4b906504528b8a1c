package org.tokenswap.io.graph.table;

import java.util.List;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;

/** NetworkX's multiline adjacency list: a row with a vertex and a count, and then a row for each of that many neighbors. */
public final class MultilineAdjacencyList extends GraphFormat {
    public MultilineAdjacencyList() {
        super("multiline-adjacency-list");
    }

    @Override
    public Fit fit(GraphText text) {
        List<Table.Row> rows = text.rows();
        int first = 0;
        while (first + 1 < rows.size() && rows.get(first).count(1) == 0) {
            first++;
        }
        return Fit.MARKED.when(first + 1 < rows.size()
                && rows.get(first).size() == 2
                && rows.get(first).count(1) > 0
                && rows.get(first + 1).cell(1).startsWith("{"));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        List<Table.Row> rows = text.rows();
        for (int at = 0; at < rows.size(); ) {
            Table.Row head = rows.get(at);
            long count = head.count(1);
            if (head.size() != 2 || count < 0 || count >= rows.size() - at) {
                throw head.expected("a vertex and the number of rows with its neighbors that follow");
            }
            draft.addVertex(head.name(0));
            for (Table.Row row : rows.subList(at + 1, at + 1 + (int) count)) {
                if (row.size() > 1 && !row.cell(1).startsWith("{")) {
                    throw row.expected("a neighbor and its attributes");
                }
                draft.addEdge(head.name(0), row.name(0), row.size() == 1 ? EdgeData.NONE : EdgeList.attributes(row));
            }
            at += 1 + (int) count;
        }
    }
}
