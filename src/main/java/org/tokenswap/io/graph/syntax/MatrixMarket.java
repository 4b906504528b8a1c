package org.tokenswap.io.graph.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;

/** Matrix Market, sparse or dense. Each entry that is not 0 is an edge of the vertices 1 to n. */
public final class MatrixMarket extends GraphFormat {
    private static final Pattern BANNER = Pattern.compile("(?i)%%?MatrixMarket");

    public MatrixMarket() {
        super("matrix-market", text -> text.startsWith(BANNER));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        String banner = text.startsWith(BANNER)
                ? text.record().text().lines().findFirst().orElse("").toLowerCase(Locale.ROOT)
                : "";
        List<Table.Row> rows = text.rows();
        if (rows.isEmpty()) {
            throw text.fault("the row with the size of the matrix is missing");
        }
        Table.Row size = rows.get(0);
        boolean dense = banner.contains("array");
        long n = size.count(0);
        if (n != size.count(1) || size.size() != (dense ? 2 : 3)) {
            throw size.expected("the size of a square matrix" + (dense ? "" : " and its number of entries"));
        }
        size.locating(() -> draft.declareCount(n, 1));
        // A dense matrix goes column by column, and a symmetric one has only its lower triangle.
        int below = banner.contains("skew") ? 1 : 0;
        boolean general = banner.contains("general");
        long announced = !dense ? size.count(2) : general ? n * n : (n - below) * (n - below + 1) / 2;
        if (announced != rows.size() - 1) {
            throw size.fault("it announces " + announced + " entries, but " + (rows.size() - 1) + " rows follow");
        }
        long i = below;
        long j = 1;
        int zeros = 0;
        for (Table.Row row : rows.subList(1, rows.size())) {
            if (++i > n) {
                j++;
                i = general ? 1 : j + below;
            }
            double[] parts = row.cells().stream()
                    .skip(dense ? 0 : 2)
                    .mapToDouble(cell -> Table.decimal(cell).orElseThrow(() -> row.expected("numbers")))
                    .toArray();
            if (parts.length == 0 || Arrays.stream(parts).anyMatch(part -> part != 0)) {
                draft.addEdge(
                        dense ? i : row.name(0),
                        dense ? j : row.name(1),
                        parts.length == 1 ? EdgeData.ofWeight(parts[0]) : EdgeData.NONE);
            } else {
                zeros += dense ? 0 : 1;
            }
        }
        if (zeros > 0) {
            draft.warn("stored entries of 0 are taken for no edge: " + zeros + " of them");
        }
    }
}
