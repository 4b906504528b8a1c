package org.tokenswap.io.graph.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.Attribute;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.PythonLiteral;
import org.tokenswap.io.text.Decimals;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/** An edge per row: two vertices and perhaps a weight or NetworkX's attributes. Under a header there may be more columns. */
public final class EdgeList extends GraphFormat {
    static final Pattern ARROW = Pattern.compile("<?-++>?|<?=++>|[\\u2013\\u2192\\u2194]");
    private static final Pattern INDEX =
            Table.words("|#|(edge|link|row|coupler)?( ?(id|index|idx|no|nr|number)\\.?)?|unnamed: 0");

    private static final Pattern MEASUREMENT = Table.words(
            "degree|t[12]\\b.*|t[12]_.*|.*(freq|readout|anharm|time|duration|error|fidelity|\\(.*(s|hz)\\)).*");

    public EdgeList() {
        super("edge-list");
    }

    @Override
    public Fit fit(GraphText text) {
        List<Table.Row> rows = text.edgeTable().rows();
        if (rows.isEmpty() || text.edgeTable().header().isPresent()) {
            return Fit.PLAUSIBLE.when(!rows.isEmpty());
        } else if (!rows.stream().allMatch(EdgeList::isEdge) || Matrix.isZeroOne(rows)) {
            return Fit.NO;
        }
        // Where only some rows have a third cell and each could be a vertex, they are as likely lists of neighbors.
        List<Table.Row> longer = rows.stream().filter(EdgeList::hasWeight).toList();
        boolean uneven = !longer.isEmpty()
                && longer.size() < rows.size()
                && longer.stream().allMatch(row -> Table.isNumber(row.cell(2)) && Table.isNumber(row.cell(0)));
        return uneven ? Fit.DOUBTFUL : Fit.PLAUSIBLE;
    }

    static boolean hasArrow(Table.Row row) {
        return row.size() == 3
                && !Table.isNumber(row.cell(1))
                && ARROW.matcher(row.cell(1)).matches();
    }

    private static boolean hasWeight(Table.Row row) {
        return row.size() > 2 && !hasArrow(row) && !row.cell(2).startsWith("{");
    }

    static boolean isEdge(Table.Row row) {
        return !row.cell(0).isEmpty()
                && !row.cell(1).isEmpty()
                && !row.cell(1).equals("{}")
                && (!hasWeight(row) || (row.size() == 3 && weight(row.cell(2)).isPresent()));
    }

    /** Any mix of digits, points and commas is a weight, though its value may be unknown. */
    private static OptionalDouble weight(String cell) {
        OptionalDouble number = Table.decimal(cell);
        return number.isEmpty() && cell.matches("[-+]?[0-9.,]+") ? OptionalDouble.of(Double.NaN) : number;
    }

    /** Adds rows that have no header. */
    static void addRows(List<Table.Row> rows, GraphDraft draft) {
        UnaryOperator<String> plain = Decimals.ungrouping(rows, new int[] {2}, draft::warn);
        boolean weighted = false;
        for (Table.Row row : rows) {
            if (!isEdge(row)) {
                throw row.expected(
                        "the two vertices of an edge and at most a weight (or a header 'source,target'; docs/formats.md lists the formats)");
            }
            EdgeData data = EdgeData.NONE;
            if (hasWeight(row)) {
                weighted = true;
                data = EdgeData.ofWeight(weight(plain.apply(row.cell(2))).orElseThrow());
            } else if (row.size() > 2 && !hasArrow(row) && !row.cell(2).equals("{}")) {
                data = attributes(row);
            }
            draft.addEdge(row.name(0), row.name(hasArrow(row) ? 2 : 1), data);
        }
        if (weighted) {
            draft.warn("the third column is taken for weights, not for vertices");
        }
    }

    static EdgeData attributes(Table.Row row) {
        String dict = row.text().substring(row.text().indexOf('{'));
        try {
            return EdgeData.of(PythonLiteral.parse(new TextRecord(row.file(), row.line(), dict)));
        } catch (InvalidInputException anyPrintedObject) {
            // Attributes can be any Python objects. The edge stands, and has no weight that we know.
            return EdgeData.NONE;
        }
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        Table table = text.edgeTable();
        requireOneHeader(text.rows());
        if (table.rows().isEmpty()) {
            throw text.fault("no edge is in this file");
        } else if (table.header().isPresent()) {
            addUnderHeader(table, draft);
        } else {
            addRows(table.rows(), draft);
            doubtFirstRow(table.rows(), draft);
        }

        int title = text.rows().size() - table.rows().size() - (table.header().isPresent() ? 1 : 0);
        if (title > 0
                && !text.rows().get(0).cell(0).isEmpty()
                && text.rows().get(0).size() == table.width()) {
            draft.warn("line " + text.rows().get(0).line() + " is taken for a title, not for an edge");
        }
    }

    /** Files that were joined repeat their header. */
    private static void requireOneHeader(List<Table.Row> rows) {
        List<String> first = rows.isEmpty() ? List.of() : rows.get(0).cells();
        if (EdgeColumns.ENDS.stream()
                .allMatch(end -> first.stream()
                        .anyMatch(cell -> cell.length() > 1 && end.matcher(cell).matches()))) {
            for (Table.Row row : rows.subList(1, rows.size())) {
                if (row.cells().equals(first)) {
                    throw secondGraph(row);
                }
            }
        }
    }

    private static void addUnderHeader(Table table, GraphDraft draft) {
        Table.Row header = table.header().orElseThrow();
        int[] ends = endColumns(table, header, draft);
        int[] kept = IntStream.range(0, header.size())
                .filter(column -> column != ends[0]
                        && column != ends[1]
                        && Attribute.of(header.cell(column)) != Attribute.UNKNOWN)
                .toArray();
        UnaryOperator<String> plain = Decimals.ungrouping(table.rows(), kept, draft::warn);
        requireNoMeasurements(table, header, ends);
        boolean lists = EdgeColumns.NEIGHBORS.matcher(header.cell(ends[1])).matches();
        // Blanks part the neighbors, unless they occur within names.
        String separators =
                lists && table.rows().stream().anyMatch(row -> row.cell(ends[0]).contains(" "))
                        ? "[,;|]"
                        : AdjacencyList.SEPARATORS;
        table.rows().stream()
                .filter(row -> row.size() > header.size() && !lists)
                .findFirst()
                .ifPresent(row ->
                        draft.warn("line " + row.line() + " has more cells than the header, and those are not read"));
        for (Table.Row row : table.rows()) {
            EdgeData data = data(row, header.cells(), kept, plain);
            if (lists) {
                // Unquoted, the last cell's list runs on.
                int last = ends[1] == header.size() - 1 ? row.size() : Math.min(row.size(), ends[1] + 1);
                AdjacencyList.add(
                        row,
                        row.cell(ends[0]),
                        String.join(",", row.cells().subList(Math.min(ends[1], last), last)),
                        separators,
                        draft);
                if (data.dead()) {
                    draft.markDead(row.name(ends[0]));
                }
            } else if (row.cell(ends[0]).isEmpty() || row.cell(ends[1]).isEmpty()) {
                throw row.expected("the two vertices of an edge");
            } else {
                draft.addEdge(row.name(ends[0]), row.name(ends[1]), data);
            }
        }
    }

    /** Two columns that both sound like measurements, as t1 and t2, are ends all the same where they share a name. */
    private static void requireNoMeasurements(Table table, Table.Row header, int[] ends) {
        List<String> measured = IntStream.of(ends)
                .mapToObj(header::cell)
                .filter(MEASUREMENT.asMatchPredicate())
                .toList();
        if (measured.size() == 1
                || (measured.size() == 2 && Collections.disjoint(cells(table, ends[0]), cells(table, ends[1])))) {
            throw header.fault(
                    "the column " + Names.excerpt(measured.get(0))
                            + " holds measurements, and no other lists couplers; call the ends of the edges 'source' and 'target'");
        }
    }

    private static Set<String> cells(Table table, int column) {
        return table.rows().stream().map(row -> row.cell(column)).collect(Collectors.toSet());
    }

    /** Reads some columns of a row as the attributes that their names say. */
    static EdgeData data(Table.Row row, List<String> names, int[] columns, UnaryOperator<String> plain) {
        EdgeData data = EdgeData.NONE;
        for (int column : columns) {
            data = data.with(names.get(column), plain.apply(row.cell(column)));
        }
        return data;
    }

    /** Takes the columns that the header names as ends, and else the first that are neither an index nor a weight. */
    private static int[] endColumns(Table table, Table.Row header, GraphDraft draft) {
        int from = table.column(EdgeColumns.FROM, -1);
        int to = table.column(EdgeColumns.TO, table.column(EdgeColumns.NEIGHBORS, -1));
        if (from >= 0 && to >= 0 && from != to) {
            return new int[] {from, to};
        }
        IntArrayList left = IntArrayList.toList(IntStream.range(0, header.size()));
        if (left.intStream()
                        .filter(column -> !Attribute.isKnown(header.cell(column)))
                        .count()
                >= 2) {
            left.removeIf((int column) -> Attribute.isKnown(header.cell(column)));
        }
        if (left.size() > 2
                && INDEX.matcher(header.cell(left.getInt(0))).matches()
                && areAlike(table, left.getInt(1), left.getInt(2))) {
            left.removeInt(0);
        }
        int named = Math.max(from, to);
        if (left.size() < 2) {
            throw header.expected("two columns, for the ends of an edge");
        }
        int second = named >= 0 && named != left.getInt(0) ? named : left.getInt(1);
        // Names such as q0 and q1 can hardly mean anything else.
        if (header.size() > 2 && !header.cell(left.getInt(0)).replace('0', '1').equals(header.cell(second))) {
            draft.warn("the columns " + Names.excerpt(header.cell(left.getInt(0))) + " and "
                    + Names.excerpt(header.cell(second))
                    + " are taken for the ends of the edges; to choose others, call them 'source' and 'target'");
        }
        return new int[] {left.getInt(0), second};
    }

    private static boolean areAlike(Table table, int first, int second) {
        return table.rows().stream()
                .allMatch(row -> Table.isNumber(row.cell(first)) == Table.isNumber(row.cell(second)));
    }

    private static void doubtFirstRow(List<Table.Row> rows, GraphDraft draft) {
        Table.Row first = rows.get(0);
        List<Table.Row> later = rows.subList(1, rows.size());
        List<String> ends = List.of(first.cell(0), first.cell(hasArrow(first) ? 2 : 1));
        if (later.size() > 1
                && later.stream().noneMatch(row -> row.cells().stream().anyMatch(ends::contains))) {
            draft.warn("line " + first.line()
                    + " is read as an edge; if it is a header, call the columns 'source' and 'target'");
        }
    }

    /** Returns the vertices of rows that have no header. */
    static Set<Object> names(List<Table.Row> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                .map(Table::name)
                .collect(Collectors.toSet());
    }
}
