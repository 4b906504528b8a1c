package org.tokenswap.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/** Reads a value per vertex: JSON, a Python list or dict, {@code a,b,c}, {@code 0:2,2:0}, or a table. */
final class TokenParser {
    private static final String SUFFIX = "( ?(colou?r|token|vertex|node|qubit|position))?";
    private static final Pattern VERTEX = Table.words("vertex|vertices|node|qubit|position|id|name|v");
    private static final Pattern INITIAL = Table.words("(initial|start|current|source|from|src|before|old)" + SUFFIX);
    private static final Pattern TARGET =
            Table.words("(target|goal|final|end|to|destination|dest|dst|after|new)" + SUFFIX);
    private static final Pattern VALUE = Table.words("colou?r|token|value|pattern|mapping");
    private static final Pattern LIST_OF_PAIRS = Pattern.compile("\\s*\\[\\s*\\[");
    private static final List<Pattern> COLUMNS = List.of(VERTEX, INITIAL, TARGET, VALUE);

    private TokenParser() {}

    /** Reads colors, which may be one column of a table of vertex, initial color and target color. */
    static Assignment colors(TextRecord text, boolean target) {
        return threeColumns(text).map(table -> colorColumn(text, table, target)).orElseGet(() -> values(text));
    }

    static Instance mapping(TextRecord text, NamedGraph graph) {
        return threeColumns(text).isPresent()
                ? table(text, graph)
                : values(text).mapped(graph);
    }

    static Instance table(TextRecord text, NamedGraph graph) {
        Table table = Table.of(text).withHeader(COLUMNS);
        if (table.width() == 0) {
            throw new InvalidInputException(text.file() + ": the file is empty");
        } else if (table.width() < 3 || (table.header().isEmpty() && table.width() > 3)) {
            throw new InvalidInputException(
                    text.file() + ": expected the three columns vertex, initial and target, found " + table.width());
        }
        return Assignment.colored(graph, colorColumn(text, table, false), colorColumn(text, table, true));
    }

    private static Optional<Table> threeColumns(TextRecord text) {
        if (isLiteral(text) || isOneLine(text) || isPairs(text)) {
            return Optional.empty();
        }
        Table table = Table.of(text).withHeader(COLUMNS);
        return table.width() == 3 || (table.width() > 3 && table.header().isPresent())
                ? Optional.of(table)
                : Optional.empty();
    }

    private static Assignment colorColumn(TextRecord text, Table table, boolean target) {
        int[] columns = {table.column(VERTEX, 0), table.column(INITIAL, 1), table.column(TARGET, 2)};
        boolean unclear = table.header().isPresent() && (table.column(INITIAL, -1) < 0 || table.column(TARGET, -1) < 0);
        if (unclear || Arrays.stream(columns).distinct().count() < 3) {
            // Guessing by position could solve the inverse problem, whose optimum is the same.
            throw table.header().orElseThrow().expected("the columns vertex, initial and target");
        }
        return column(text, table, columns[0], columns[target ? 2 : 1]);
    }

    private static Assignment column(TextRecord text, Table table, int vertexColumn, int valueColumn) {
        if (table.rows().isEmpty()) {
            throw new InvalidInputException(text.file() + ": no row follows the header");
        }
        Assignment assignment = new Assignment(text.file(), true);
        for (Table.Row row : table.rows()) {
            if (table.header().isPresent()
                    && row.cells().size() > table.header().get().cells().size()) {
                throw row.expected("no more cells than the header has");
            }
            assignment.put(Table.name(row.cell(vertexColumn)), value(row.cell(valueColumn)), row.place());
        }
        return assignment;
    }

    static Assignment values(TextRecord text) {
        if (withoutComments(text).isBlank()) {
            throw new InvalidInputException(text.file() + ": it is empty; write {} for no tokens at all");
        } else if (isLiteral(text)) {
            TextRecord json = PythonLiteral.toJson(text);
            if (LIST_OF_PAIRS.matcher(json.text()).lookingAt()) {
                Assignment assignment = new Assignment(text.file(), true);
                JsonInput.tree(json).items().stream()
                        .map(pair -> pair.items(2))
                        .forEach(pair ->
                                assignment.put(pair.get(0).name(), pair.get(1).name(), text.file()));
                return assignment;
            }
            return JsonInput.read(json, parser -> InstanceParser.readAssignment(parser, text.file()));
        } else if (isPairs(text)) {
            return pairs(text);
        }
        Assignment list = new Assignment(text.file(), false);
        if (isOneLine(text) && text.text().contains(",") && !text.text().contains("\"")) {
            // Unlike a row of a table, such a list may end in blanks.
            Stream.of(text.text().strip().split(",", -1)).forEach(entry -> list.add(value(entry.strip())));
            return list;
        }
        Table table = isOneLine(text) ? Table.of(text) : Table.of(text).withHeader(COLUMNS);
        if (table.width() == 2 && !isOneLine(text)) {
            int vertex = table.column(
                    VERTEX,
                    table.column(INITIAL, -1) >= 0 && table.column(TARGET, -1) >= 0 ? table.column(INITIAL, 0) : -1);
            if (vertex < 0 && table.header().isPresent()) {
                throw table.header().get().expected("a column vertex, or the columns from and to");
            }
            return column(text, table, Math.max(0, vertex), vertex == 1 ? 0 : 1);
        }
        table.rows().forEach(row -> row.cells().forEach(cell -> list.add(value(cell))));
        return list;
    }

    private static Assignment pairs(TextRecord text) {
        Assignment assignment = new Assignment(text.file(), true);
        for (String entry : withoutComments(text)
                .replaceAll("[ \\t]*(:|->)[ \\t]*", ":")
                .strip()
                .split("\\s*[,;\\n]\\s*|\\s+(?=\\S+:)", -1)) {
            String[] parts = entry.split(":", -1);
            if (parts.length == 2) {
                assignment.put(Table.name(parts[0]), value(parts[1]), text.file());
            } else if (!entry.isEmpty()) {
                throw new InvalidInputException(text.file() + ": expected vertex:value, found " + Names.excerpt(entry));
            }
        }
        return assignment;
    }

    private static String withoutComments(TextRecord text) {
        return text.text().replaceAll("(?m)^[ \\t]*# .*", "");
    }

    private static boolean isLiteral(TextRecord text) {
        return PythonLiteral.startsWithOne(text.text());
    }

    private static boolean isOneLine(TextRecord text) {
        return text.text().strip().indexOf('\n') < 0;
    }

    private static boolean isPairs(TextRecord text) {
        return withoutComments(text)
                .lines()
                .filter(line -> !line.isBlank())
                .allMatch(Pattern.compile("^[^,;:]+(:|->)").asPredicate());
    }

    private static @Nullable Object value(String cell) {
        return cell.isEmpty() || cell.equals("null") || cell.equals("None") ? null : Table.name(cell);
    }
}
