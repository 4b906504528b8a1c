package org.tokenswap.io;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tokenswap.model.InvalidInputException;

/** Graphs with an edge per line: plain lists, CSV, DIMACS and PACE. */
final class EdgeLists {
    private static final Pattern FROM =
            Table.words("source|src|from|start|tail|control|u|(node|vertex|qubit|end|id|[nvq]) ?[1a]|node|vertex");
    private static final Pattern TO =
            Table.words("target|dst|dest|destination|to|end|head|v|(node|vertex|qubit|end|id|[nvq]) ?[2b]|neighbou?r");
    static final List<Pattern> COLUMNS = List.of(FROM, TO);

    private static final Pattern TGF = Pattern.compile("\\S\\n#\\n\\S");
    private static final Pattern ARROW = Pattern.compile("-|--|->|<->");

    private EdgeLists() {}

    static NamedGraph plain(TextRecord record, Consumer<String> warnings) {
        Table table = Table.of(record).withHeader(COLUMNS);
        List<Table.Row> rows = table.rows();
        requireNoOtherFormat(record, table);
        int from = table.column(FROM, 0);
        int to = table.column(TO, from == 1 ? 0 : 1);
        if (from == to) {
            throw table.header().orElseThrow().expected("two columns, for the ends of an edge");
        }
        GraphDraft draft = new GraphDraft();
        boolean weighted = false;
        for (Table.Row row : rows) {
            List<String> cells = row.cells();
            boolean arrow = cells.size() == 3 && ARROW.matcher(cells.get(1)).matches();
            boolean extra = table.header().isEmpty()
                    && !arrow
                    && cells.size() > 2
                    && !cells.get(2).startsWith("{");
            if (row.cell(from).isEmpty()
                    || row.cell(to).isEmpty()
                    || (extra && (cells.size() > 3 || !cells.get(2).matches("[-+]?[0-9.,]+(e-?[0-9]+)?")))) {
                throw row.expected(
                        "the two vertices of an edge and at most a weight (or a header 'source,target'; docs/formats.md lists the formats)");
            } else if (extra && !weighted) {
                weighted = true;
                warnings.accept(
                        row.place() + ": the third column is taken for weights, and ignored: every swap costs 1");
            }
            row.locating(() -> draft.addEdge(Table.name(row.cell(from)), Table.name(row.cell(arrow ? 2 : to))));
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException(record.file() + ": no edge is in this file");
        } else if (table.header().isEmpty()) {
            requireFirstRowIsEdge(rows, warnings);
        }
        return draft.build();
    }

    /** Formats that we do not read, but whose rows would pass for edges. */
    private static void requireNoOtherFormat(TextRecord record, Table table) {
        List<Table.Row> rows = table.rows();
        String format;
        if (record.text().startsWith("%%MatrixMarket")) {
            format = "Matrix Market";
        } else if (record.text().regionMatches(true, 0, "*vertices", 0, 9)) {
            format = "Pajek";
        } else if (rows.size() > 2
                && rows.stream()
                        .allMatch(row -> row.cells().size() == rows.size()
                                && Set.of("0", "1").containsAll(row.cells()))) {
            format = "an adjacency matrix";
        } else if (TGF.matcher(record.text()).find()
                && record.text().lines().filter(line -> line.startsWith("#")).count() == 1) {
            format = "TGF (if it is not, remove the line with a lone #)";
        } else {
            return;
        }
        throw new InvalidInputException(
                record.file() + ": this looks like " + format + ", which is not read; save an edge list or GraphML");
    }

    private static void requireFirstRowIsEdge(List<Table.Row> rows, Consumer<String> warnings) {
        Table.Row first = rows.get(0);
        Set<String> later = rows.stream()
                .skip(1)
                .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                .collect(Collectors.toSet());
        if (rows.size() > 3
                && first.cell(1).equals(Integer.toString(rows.size() - 1))
                && first.cell(0).equals(Integer.toString(later.size()))) {
            throw first.fault(
                    "this may be an edge or the counts of vertices and edges; remove it, or put the header 'source target' above it");
        } else if (rows.size() > 2 && !later.contains(first.cell(0)) && !later.contains(first.cell(1))) {
            warnings.accept(
                    first.place() + ": read as an edge; if it is a header, call the columns 'source' and 'target'");
        }
    }

    /** Vertices count from 1. */
    static NamedGraph dimacs(TextRecord record) {
        GraphDraft draft = new GraphDraft();
        Table.Row problem = null;
        long lines = 0;
        int number = record.line();
        for (String line : record.text().lines().toList()) {
            List<String> cells = List.of(line.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
            Table.Row row = new Table.Row(record.file() + ":" + number++, line, cells);
            int first = row.cell(0).equals("e") || row.cell(0).equals("a") ? 1 : 0;
            if (row.cell(0).equals("p") && problem == null) {
                problem = row;
                row.locating(() -> draft.declareCount(Table.name(row.cell(2)) instanceof Long count ? count : -1, 1));
            } else if (problem != null
                    && Table.isNumber(row.cell(first))
                    && Table.isNumber(row.cell(first + 1))
                    && cells.size() <= 2 + 2 * first) {
                lines++;
                row.locating(() -> draft.addEdge(Table.name(row.cell(first)), Table.name(row.cell(first + 1))));
            } else if (!row.cell(0).matches("|[c#%].*|n")) {
                throw row.expected("an edge after one 'p' line");
            }
        }
        Table.Row counts = requireNonNull(problem);
        NamedGraph graph = counts.locating(() -> draft.build());
        // Some files list each edge in both directions, and some count it twice.
        if (LongStream.of(lines, graph.graph().edgeCount(), 2 * lines)
                .noneMatch(count -> Long.toString(count).equals(counts.cell(3)))) {
            throw counts.fault("it announces " + counts.cell(3) + " edges, but " + lines + " follow");
        }
        return graph;
    }
}
