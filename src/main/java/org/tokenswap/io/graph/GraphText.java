package org.tokenswap.io.graph;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.json.PythonLiteral;
import org.tokenswap.io.text.Headers;
import org.tokenswap.io.text.Located;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;

/** The text of one graph, with the views that formats take of it. Each view is parsed once, when first asked for. */
public final class GraphText implements Located {
    private final TextRecord whole;
    private final TextRecord record;
    private final boolean literal;
    private final boolean hasNamedFormat;
    private final boolean keepsDead;
    private @Nullable JsonValue value;
    private @Nullable List<Table.Row> allRows;
    private @Nullable List<Table.Row> rows;
    private @Nullable Table edgeTable;

    public GraphText(TextRecord text) {
        this(text, false, false);
    }

    public GraphText(TextRecord text, boolean hasNamedFormat, boolean keepsDead) {
        this.hasNamedFormat = hasNamedFormat;
        this.keepsDead = keepsDead;
        whole = text;
        record = text.withoutLeadingComments();
        literal = PythonLiteral.startsWithOne(record.text()) || record.text().startsWith("\"{");
    }

    /** Returns the text from its first line that is no comment. */
    public TextRecord record() {
        return record;
    }

    public boolean startsWith(Pattern start) {
        return start.matcher(record.text()).lookingAt();
    }

    boolean hasNamedFormat() {
        return hasNamedFormat;
    }

    boolean keepsDead() {
        return keepsDead;
    }

    public boolean isLiteral() {
        return literal;
    }

    /** Returns the text as JSON or a Python literal, or a null value when it starts like neither. */
    public JsonValue value() {
        if (value == null) {
            value = literal ? PythonLiteral.parse(record) : new JsonValue(record.place(), "", null);
            // Braket hands out a device's JSON as a string, which people save as JSON again.
            if (value.at("deviceCapabilities").or(value).raw() instanceof String json && json.startsWith("{")) {
                value = PythonLiteral.parse(new TextRecord(record.file(), record.line(), json));
            }
        }
        return value;
    }

    /** Returns the rows that are not empty. A literal has none. */
    public List<Table.Row> rows() {
        if (rows == null) {
            rows = rowsWithEmpty().stream().filter(row -> row.size() > 0).toList();
        }
        return rows;
    }

    public List<Table.Row> rowsWithEmpty() {
        if (allRows == null) {
            // A leading tab is the empty corner of a header, and leading comments are the splitter's business.
            allRows = literal ? List.of() : Table.withEmptyRows(whole.text().contains("/*") ? record : whole);
        }
        return allRows;
    }

    /** Returns the rows below any header and title that a list of edges may have. */
    public Table edgeTable() {
        if (edgeTable == null) {
            edgeTable = Headers.find(rows(), List.of(EdgeColumns.FROM, EdgeColumns.TO, EdgeColumns.NEIGHBORS));
            // With only two columns a comment tells nothing new, as edges have no direction.
            if (edgeTable.width() > 2) {
                edgeTable = Headers.orCommented(edgeTable, whole, EdgeColumns::isKnown);
            }
        }
        return edgeTable;
    }

    /** Tells whether there are rows, and all are data. */
    public boolean isBareTable() {
        return !rows().isEmpty()
                && edgeTable().header().isEmpty()
                && edgeTable().rows().size() == rows().size();
    }

    @Override
    public String place() {
        return record.file();
    }

    /** Returns a part of this literal, to be read as a graph of its own. */
    public GraphText narrowedTo(JsonValue part) {
        GraphText narrow = new GraphText(record, hasNamedFormat, keepsDead);
        narrow.value = part;
        return narrow;
    }
}
