package org.tokenswap.io.token;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.text.Table;
import org.tokenswap.model.InvalidInputException;

/** A row per token: its label or row number, the vertex that it is on, and its destination. */
final class Moves extends TokenFormat {
    private static final Pattern OF_A_VERTEX =
            Table.words("vertex|vertices|node|position|v|(physical|device)( ?qubit)?");
    private static final Pattern OF_A_TOKEN = Table.words("token|agent|robot|pebble|(logical|virtual)( ?qubit)?");

    Moves() {
        super("moves");
    }

    /** The rival is a table of vertex, initial color and target color, whose colors are numbers. */
    @Override
    public Fit fit(TokenText text) {
        Table table = text.table();
        int from = table.column(VertexTable.INITIAL, 1);
        int to = table.column(VertexTable.TARGET, 2);
        if (table.width() != 3 || from == to || !isMapping(text)) {
            return Fit.NO;
        } else if (table.header().isEmpty()) {
            return Fit.UNLIKELY.when(text.role == Role.MAPPING);
        }
        Table.Row header = table.header().get();
        String label = header.cell(3 - from - to);
        if (OF_A_VERTEX.matcher(label).matches() || header.cell(from).matches("(?i).*(colou?r|token)")) {
            return Fit.NO;
        } else if (OF_A_TOKEN.matcher(label).matches()) {
            return Fit.MARKED;
        }
        boolean ofColors = header.cell(from).matches("(?i)initial|before|old");
        if (text.role == Role.MAPPING) {
            return ofColors ? Fit.PLAUSIBLE : Fit.MARKED;
        }
        return Fit.UNLIKELY.when(!ofColors);
    }

    private boolean isMapping(TokenText text) {
        try {
            parse(text, warning -> {}).mapped(text.graph);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    @Override
    Assignment parse(TokenText text, Consumer<String> warnings) {
        Table table = text.table();
        if (table.width() != 3) {
            throw text.fault("expected the three columns token, from and to, found " + table.width());
        } else if (table.header().isPresent()
                && (table.column(VertexTable.INITIAL, -1) < 0 || table.column(VertexTable.TARGET, -1) < 0)) {
            throw table.header().get().expected("the columns from and to");
        }
        return VertexTable.column(
                text, table, table.column(VertexTable.INITIAL, 1), table.column(VertexTable.TARGET, 2));
    }
}
