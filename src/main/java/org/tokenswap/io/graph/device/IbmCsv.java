package org.tokenswap.io.graph.device;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Headers;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/**
 * The calibration table that IBM offers for download: a row per qubit, whose cell for a two-qubit gate lists its couplers as {@code
 * 0_1:0.01}, {@code cx0_1: 0.01}, or by the neighbor alone. It is known by those cells, as users rename and drop columns.
 */
public final class IbmCsv extends GraphFormat {
    private static final int ROWS_SAMPLED = 200;
    private static final Pattern QUBIT = Table.words("q(ubit)?( ?(id|index|no|number))?");
    private static final Pattern SX_ERROR = Table.words("(?!.*(time|len|dur|fid)).*(\\b|_)(sx|sqrt ?x|u2)(\\b|_).*");
    private static final Pattern DURATION = Table.words(".*(time|length|duration|\\b[nu\\u00b5]s\\b).*");
    private static final Pattern SIDE_GATE = Table.words(".*rzz.*");
    private static final Pattern RATE = Table.words(".*(err|fid).*");
    private static final Pattern ENTRIES = Pattern.compile(";|, | ,|,(?=[\\w]++ ?:)");

    public IbmCsv() {
        super("ibm-csv", text -> table(text).isPresent());
    }

    /** Finds the header: the row above the first whose cells list couplers, or above rows without any. */
    private static Optional<Table> table(GraphText text) {
        return Headers.candidates(text.record().text().contains(":") ? text.rows() : List.of())
                .filter(table -> table.headings().stream().noneMatch(IbmCsv::isData))
                .filter(table -> couplerColumns(table).length > 0)
                .reduce((title, header) -> header)
                .filter(table -> table.column(EdgeColumns.TO, -1) < 0);
    }

    private static boolean isData(String cell) {
        return Table.decimal(cell).isPresent() || cell.matches("Q\\d+|.*\\d ?: ?\\d.*");
    }

    private static int[] couplerColumns(Table table) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> table.rows().stream()
                        .limit(ROWS_SAMPLED)
                        .map(row -> ENTRIES.split(row.cell(column), -1)[0])
                        .anyMatch(IbmCsv::showsCoupler))
                .toArray();
    }

    /** With the neighbor alone, only an error rate tells a coupler from a time of day or a ratio. */
    private static boolean showsCoupler(String entry) {
        return coupler(entry, 0L)
                .filter(site -> entry.contains("_")
                        || (!Table.isNumber(site.rate())
                                && EdgeData.ofRate(site.rate()).weight() < 10))
                .isPresent();
    }

    private static Optional<GateSite> coupler(String entry, Object qubit) {
        return GateSite.pair(entry)
                .or(() -> GateSite.pair(qubit + "_" + entry.strip()))
                .filter(site -> entry.contains(":") && !site.rate().isEmpty());
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        Table table = table(text)
                .orElseThrow(() -> text.fault("expected a header, and a column of couplers such as 0_1:0.01"));
        Table.Row header = table.header().orElseThrow();
        int[] rated = ratedColumns(table, header, draft);
        int number = table.column(QUBIT, header.cell(0).matches("(?i)|id|index|#") ? 0 : -1);
        if (number < 0 && header.text().matches("[^,;\\t]*")) {
            throw header.expected("a column 'Qubit' beside that of the couplers");
        } else if (number < 0) {
            draft.warn("no column is called 'Qubit', so the rows are taken for the qubits from 0");
        }
        int[] columns = rated.length > 0 ? rated : couplerColumns(table);
        int sx = table.column(SX_ERROR, -1);
        for (int index = 0; index < table.rows().size(); index++) {
            Table.Row row = table.rows().get(index);
            // For some months, downloads left the 0 blank.
            boolean counted = number < 0 || (index == 0 && row.cell(number).isEmpty());
            Object qubit = counted
                    ? (Object) (long) index
                    : Table.name(row.cell(number).replaceFirst("^[Qq]", ""));
            if (!(qubit instanceof Long) || row.size() > header.size()) {
                throw row.expected("a qubit's number, and no more cells than the header has");
            }
            boolean dead = (sx >= 0 && Table.decimal(row.cell(sx)).orElse(0) == 1)
                    || IntStream.range(0, row.size()).anyMatch(i -> EdgeData.saysDead(header.cell(i), row.cell(i)));
            row.locating(() -> draft.listVertex(qubit, dead));
            for (int column : columns) {
                addCouplers(row, column, qubit, rated.length == 0 ? "" : attribute(header.cell(column)), draft);
            }
        }
    }

    private static String attribute(String heading) {
        return (heading.matches("(?i).*(?<!in)fid.*") ? "fidelity" : "error") + (heading.contains("%") ? " %" : "");
    }

    private static void addCouplers(Table.Row row, int column, Object qubit, String attribute, GraphDraft draft) {
        for (String entry : ENTRIES.split(row.cell(column), -1)) {
            if (!entry.isBlank() && !entry.matches("(?i)nan|none")) {
                GateSite site = coupler(entry, qubit)
                        .orElseThrow(() -> row.fault("expected couplers such as 0_1:0.01 in column " + (column + 1)));
                draft.addEdge(
                        site.qubits().get(0),
                        site.qubits().get(1),
                        EdgeData.NONE.with(attribute, site.rate()).ofGate(site.gate()));
            }
        }
    }

    /** Returns the columns with the errors of the gates that a swap is made of. */
    private static int[] ratedColumns(Table table, Table.Row header, GraphDraft draft) {
        int[] gates = Arrays.stream(couplerColumns(table))
                .filter(column -> !Table.isAny(List.of(DURATION, SIDE_GATE), header.cell(column)))
                .toArray();
        int[] rates = Arrays.stream(gates)
                .filter(column -> RATE.matcher(header.cell(column)).matches())
                .toArray();
        if (rates.length > 0) {
            return rates;
        } else if (gates.length > 1) {
            throw header.fault(
                    "several columns list couplers; put 'error' in the name of the one with the gate errors");
        }
        draft.warn(
                gates.length == 0
                        ? "no column has the errors of cx, cz or ecr, so dead couplers cannot be told from live ones"
                        : "the column " + Names.excerpt(header.cell(gates[0])) + " is taken for the gate errors");
        return gates;
    }
}
