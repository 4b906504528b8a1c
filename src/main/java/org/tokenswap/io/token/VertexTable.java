package org.tokenswap.io.token;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.text.Headers;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;

/** A row per vertex: with its value, or with its initial and its target color. */
final class VertexTable {
    private static final String SUFFIX = "( ?(colou?r|token|vertex|node|qubit|position))?";
    private static final Pattern VERTEX = Table.words("vertex|vertices|node|qubit|position|id|name|v");
    static final Pattern INITIAL = Table.words("(initial|start|current|source|from|src|before|old)" + SUFFIX);
    static final Pattern TARGET = Table.words("(target|goal|final|end|to|destination|dest|dst|after|new)" + SUFFIX);
    private static final Pattern VALUE = Table.words("colou?r|token|value|pattern|mapping");
    private static final Pattern LOGICAL = Table.words("(logical|virtual|virt)" + SUFFIX);
    private static final Pattern PHYSICAL = Table.words("(physical|phys|device)" + SUFFIX);
    static final List<Pattern> COLUMNS = List.of(VERTEX, INITIAL, TARGET, VALUE, LOGICAL, PHYSICAL);

    /** Sets the header apart, and leaves out the index of a data frame where a named column has the keys. */
    static Table withHeader(TextRecord record, Role role) {
        Table plain = Headers.find(Table.of(record).rows(), COLUMNS);
        Table commented = Headers.orCommented(plain, record, word -> Table.isAny(COLUMNS, word));
        Table table = settlesColumns(commented, role) ? commented : plain;
        boolean indexed = table.width() > 2
                && table.header().stream().anyMatch(header -> header.cell(0).isEmpty())
                && Stream.of(VERTEX, LOGICAL).anyMatch(keys -> table.column(keys, -1) >= 0)
                && table.column(INITIAL, -1) < 0;
        return indexed ? table.withoutFirstColumn() : table;
    }

    /** A comment that leaves the columns unclear stays a comment. */
    private static boolean settlesColumns(Table table, Role role) {
        if (role == Role.LAYOUT) {
            return logicalColumn(table) >= 0;
        }
        return namesInitialAndTarget(table)
                || (role.isColors() && table.width() == 2 && table.column(VERTEX, table.column(PHYSICAL, -1)) >= 0);
    }

    static boolean namesInitialAndTarget(Table table) {
        return table.column(INITIAL, -1) >= 0 && table.column(TARGET, -1) >= 0;
    }

    private static int logicalColumn(Table table) {
        int physical = table.column(PHYSICAL, -1);
        return table.column(LOGICAL, physical < 0 ? -1 : 1 - physical);
    }

    private VertexTable() {}

    static Fit fit(TokenText text) {
        return Fit.PLAUSIBLE.when(
                text.isRows() && (text.table().width() == 2 || (text.role.isColors() && hasBothColors(text.table()))));
    }

    static boolean hasBothColors(Table table) {
        return table.width() == 3 || (table.width() > 3 && table.header().isPresent());
    }

    static Assignment parse(TokenText text, Consumer<String> warnings) {
        Table table = text.table();
        if (table.width() > 2 && text.role.isColors()) {
            return colorColumn(text, table, text.role);
        } else if (table.width() != 2) {
            throw text.fault("expected two columns, found " + table.width());
        }
        // A pattern lists, for each destination, where its token comes from.
        int key = namesInitialAndTarget(table) ? table.column(text.role == Role.PATTERN ? TARGET : INITIAL, 0) : -1;
        key = text.role == Role.LAYOUT ? logicalColumn(table) : table.column(VERTEX, table.column(PHYSICAL, key));
        if (key < 0 && table.header().isPresent()) {
            String columns = text.role == Role.LAYOUT
                    ? "the columns logical and physical"
                    : "a column vertex, or the columns from and to";
            throw table.header().get().expected(columns);
        }
        return column(text, table, Math.max(0, key), key == 1 ? 0 : 1);
    }

    /** Reads the initial or the target colors of a table that has both. */
    static Assignment colorColumn(TokenText text, Table table, Role role) {
        int[] columns = {table.column(VERTEX, 0), table.column(INITIAL, 1), table.column(TARGET, 2)};
        boolean unclear = table.header().isPresent() && !namesInitialAndTarget(table);
        if (!hasBothColors(table)) {
            throw text.fault("expected the three columns vertex, initial and target, found " + table.width());
        } else if (unclear || Arrays.stream(columns).distinct().count() < 3) {
            // Guessing by position could solve the inverse problem, whose optimum is the same.
            throw table.header().orElseThrow().expected("the columns vertex, initial and target");
        }
        return column(text, table, columns[0], columns[role == Role.TARGET ? 2 : 1]);
    }

    static Assignment column(TokenText text, Table table, int vertexColumn, int valueColumn) {
        if (table.rows().isEmpty()) {
            throw text.fault("no row follows the header");
        }
        Assignment assignment = new Assignment(text.place, true);
        for (Table.Row row : table.rows()) {
            if (table.header().isPresent() && row.size() > table.header().get().size()) {
                throw row.expected("no more cells than the header has");
            }
            assignment.put(Table.name(row.cell(vertexColumn)), TokenText.valueOf(row.cell(valueColumn)), row.place());
        }
        return assignment;
    }
}
