package org.tokenswap.io.token;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.text.Table;

/** A row per token: its label or row number, the vertex that it is on, and its destination. */
final class Moves {
    private static final Pattern OF_A_VERTEX =
            Table.words("v|.*(vertex|vertices|node|position|site|physical|device).*");
    private static final Pattern OF_A_TOKEN = Table.words(".*(token|agent|robot|pebble|logical|virtual).*");
    private static final Pattern OF_A_MOVE = Table.words("(from|source|src).*");

    private Moves() {}

    /** The rival is a table of vertex, initial color and target color, whose colors are numbers. */
    static Fit fit(TokenText text) {
        Table table = text.table();
        if (table.header().isEmpty()) {
            return Fit.UNLIKELY.when(text.role == Role.MAPPING && isMapping(text));
        }
        Table.Row header = table.header().get();
        int from = table.column(VertexTable.INITIAL, -1);
        int to = table.column(VertexTable.TARGET, -1);
        List<String> labels = IntStream.range(0, header.size())
                .filter(column -> column != from && column != to)
                .mapToObj(header::cell)
                .toList();
        if (Math.min(from, to) < 0
                || labels.isEmpty()
                || labels.stream().anyMatch(OF_A_VERTEX.asMatchPredicate())
                || header.cell(from).matches("(?i).*(colou?r|token)")) {
            return Fit.NO;
        } else if (labels.stream().anyMatch(OF_A_TOKEN.asMatchPredicate())) {
            return Fit.MARKED;
        }
        boolean likely = text.role == Role.MAPPING
                && (OF_A_MOVE.matcher(header.cell(from)).matches()
                        || (labels.contains("") && !header.cell(from).equalsIgnoreCase("initial")));
        return (likely ? Fit.PLAUSIBLE : Fit.UNLIKELY).when(isMapping(text));
    }

    private static boolean isMapping(TokenText text) {
        return Tokens.holds(() -> parse(text, warning -> {}).mapped(text.graph) != null);
    }

    static Assignment parse(TokenText text, Consumer<String> warnings) {
        Table table = text.table();
        if (!VertexTable.hasBothColors(table)) {
            throw text.fault("expected the three columns token, from and to, found " + table.width());
        } else if (table.header().isPresent() && !VertexTable.namesInitialAndTarget(table)) {
            throw table.header().get().expected("the columns from and to");
        }
        return VertexTable.column(
                text, table, table.column(VertexTable.INITIAL, 1), table.column(VertexTable.TARGET, 2));
    }
}
