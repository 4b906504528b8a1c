package org.tokenswap.io.graph.device;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;

/**
 * The calibration table that IBM offers for download: a row per qubit, whose cell for a two-qubit gate lists its couplers as {@code
 * 0_1:0.01}, {@code cx0_1: 0.01}, or by the neighbor alone.
 */
public final class IbmCsv extends GraphFormat {
    private static final int MAX_LINES_ABOVE = 6;
    private static final Pattern HEADER =
            Pattern.compile("(?i)(?=.*\\bQubit\\b)(?=.*\\bT1\\b).*\\b(CNOT|CX|ECR|CZ) error");
    private static final Pattern QUBIT = Table.words("qubit");
    private static final Pattern GATE_ERROR = Table.words("(CNOT|CX|ECR|CZ|RZZ) error( rate)?");
    private static final Pattern OPERATIONAL = Table.words("operational");
    private static final Pattern COUPLER = Pattern.compile("[a-z]*+(?:(\\d++)_)?(\\d++) ?: ?(\\S++)");

    public IbmCsv() {
        super("ibm-csv");
    }

    @Override
    public Fit fit(GraphText text) {
        return Fit.MARKED.when(!text.isLiteral() && headerLine(text) >= 0);
    }

    private static int headerLine(GraphText text) {
        List<String> lines =
                text.record().text().lines().limit(MAX_LINES_ABOVE + 1L).toList();
        return IntStream.range(0, lines.size())
                .filter(i -> HEADER.matcher(lines.get(i)).lookingAt())
                .findFirst()
                .orElse(-1);
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        Table table = Table.fromHeader(text.record(), Math.max(0, headerLine(text)));
        Table.Row header = table.header().orElseThrow(() -> text.fault("expected a header"));
        int[] gates = IntStream.range(0, header.size())
                .filter(column -> GATE_ERROR.matcher(header.cell(column)).matches())
                .toArray();
        int number = table.column(QUBIT, -1);
        int operational = table.column(OPERATIONAL, -1);
        if (number < 0 || gates.length == 0 || table.rows().isEmpty()) {
            throw header.expected("the columns Qubit and a two-qubit gate's error, above a row for each qubit");
        }
        for (Table.Row row : table.rows()) {
            Object qubit = Table.name(row.cell(number).replaceFirst("^Q", ""));
            if (!(qubit instanceof Long) || row.size() > header.size()) {
                throw row.expected("a qubit's number, and no more cells than the header has");
            }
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
