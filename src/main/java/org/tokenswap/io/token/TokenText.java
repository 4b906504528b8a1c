package org.tokenswap.io.token;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.json.PythonLiteral;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/** A text of tokens for a known graph, with the views that formats take of it. Each is parsed once, when first asked for. */
final class TokenText {
    private static final Pattern PAIR =
            Pattern.compile("^(?:[^,;:(\\[]|[(\\[][\\d, ]*+[])]|[(\\[])++(?::|(?<=-)>)|^[^,;:]+->");

    final TextRecord record;
    final Role role;
    final NamedGraph graph;
    final String place;
    final int vertexCount;
    final String content;
    private @Nullable JsonValue value;
    private @Nullable Table table;

    TokenText(TextRecord record, Role role, NamedGraph graph) {
        this.record = record;
        this.role = role;
        this.graph = graph;
        place = record.file();
        vertexCount = graph.labels().size();
        content = record.text().replaceAll("(?m)^[ \\t]*# .*", "").strip();
        Printed.requireKnownTypes(this);
    }

    boolean isVertex(Object name) {
        return graph.findAnySpelling(name) >= 0;
    }

    boolean isLiteral() {
        return PythonLiteral.startsWithOne(content) && !Cycles.isOnlyReading(content);
    }

    boolean isOneLine() {
        return content.indexOf('\n') < 0;
    }

    /** Tells whether each line starts as {@code vertex:value} does. */
    boolean hasColons() {
        return !isLiteral() && content.lines().filter(line -> !line.isBlank()).allMatch(PAIR.asPredicate());
    }

    /** Tells whether the text is rows of cells, on several lines. */
    boolean isRows() {
        return !isLiteral() && !isOneLine() && !hasColons();
    }

    /** Returns the text as JSON or a Python literal, or a null value when it starts like neither. */
    JsonValue value() {
        if (value == null) {
            value = isLiteral() ? PythonLiteral.parse(record) : new JsonValue(record.place(), "", null);
        }
        return value;
    }

    /** Tells whether the text is a literal list, all of whose items are lists. */
    boolean isNested() {
        return value().raw() instanceof List<?> all
                && !all.isEmpty()
                && all.stream().allMatch(List.class::isInstance);
    }

    Table table() {
        if (table == null) {
            table = isOneLine() ? Table.of(record) : VertexTable.withHeader(record, role);
        }
        return table;
    }

    static @Nullable Object valueOf(String cell) {
        return cell.isEmpty() || cell.equals("null") || cell.equals("None") ? null : Table.name(cell);
    }

    /** A column of numbers with gaps becomes floats in NumPy and pandas, and the gaps become NaN. */
    static @Nullable Object valueOf(JsonValue value) {
        return value.isNull() || (value.raw() instanceof Double number && number.isNaN()) ? null : value.label();
    }

    InvalidInputException fault(String cause) {
        return new InvalidInputException(place + ": " + cause);
    }
}
