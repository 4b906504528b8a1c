package org.tokenswap.io.graph.device;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;

/**
 * The calibration table that IBM offers for download: a row per qubit, whose cell for a two-qubit gate lists its couplers as {@code
 * 0_1:0.01}, {@code cx0_1: 0.01}, or by the neighbor alone.
 */
public final class IbmCsv extends GraphFormat {
    private static final Pattern START =
            Pattern.compile("(?i)\"?Qubit\"?([,;\\t])(?=.*\\bT1\\b).*\\b(CNOT|CX|ECR|CZ) error");
    private static final Pattern GATE_ERROR = Table.words("(CNOT|CX|ECR|CZ|RZZ) error( rate)?");
    private static final Pattern OPERATIONAL = Table.words("operational");
    private static final Pattern COUPLER = Pattern.compile("[a-z]*+(?:(\\d++)_)?(\\d++) ?: ?(\\S++)");

    public IbmCsv() {
        super("ibm-csv");
    }

    @Override
    public Fit fit(GraphText text) {
        return Fit.MARKED.when(text.startsWith(START));
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        TextRecord record = text.record();
        Matcher start = START.matcher(record.text());
        if (!start.lookingAt()) {
            throw text.fault("expected the columns Qubit, T1 and a two-qubit gate's error");
        }
        // The header shows the separator; the rows have semicolons within their cells.
        List<Table.Row> rows = Table.of(new TextRecord(
                        record.file(), record.line() - 1, "sep=" + start.group(1) + "\n" + record.text()))
                .rows();
        Table table = new Table(Optional.of(rows.get(0)), rows.subList(1, rows.size()));
        int[] gates = IntStream.range(0, rows.get(0).size())
                .filter(column -> GATE_ERROR.matcher(rows.get(0).cell(column)).matches())
                .toArray();
        int operational = table.column(OPERATIONAL, -1);
        if (gates.length == 0 || table.rows().isEmpty()) {
            throw rows.get(0).expected("a two-qubit gate's error, above a row for each qubit");
        }
        for (Table.Row row : table.rows()) {
            if (!row.cell(0).matches("Q?\\d+") || row.size() > rows.get(0).size()) {
                throw row.expected("a qubit's number, and no more cells than the header has");
            }
            Object qubit = Table.name(row.cell(0).replace("Q", ""));
            draft.listVertex(qubit);
            if (operational >= 0 && EdgeData.saysDead("operational", row.cell(operational))) {
                draft.markDead(qubit);
            }
            for (int column : gates) {
                addCouplers(row, column, qubit, draft);
            }
        }
    }

    private static void addCouplers(Table.Row row, int column, Object qubit, GraphDraft draft) {
        for (String entry : row.cell(column).split(";|, ", -1)) {
            Matcher parts = COUPLER.matcher(entry.strip());
            if (parts.matches()) {
                draft.addEdge(
                        parts.group(1) == null ? qubit : Table.name(parts.group(1)),
                        Table.name(parts.group(2)),
                        EdgeData.NONE.with("error", parts.group(3)));
            } else if (!entry.isBlank()) {
                throw row.fault("expected couplers such as 0_1:0.01 in column " + (column + 1));
            }
        }
    }
}
