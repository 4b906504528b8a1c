package org.tokenswap.cli.solve;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.CsvWriter;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.output.QasmWriter;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.request.solve.SolveReport;

/** The forms of {@code solve}'s output. */
enum SolveFormat {
    TEXT,
    JSON,
    CSV,
    QASM2,
    QASM3;

    private static final List<String> CSV_HEADER = List.of(
            "name", "status", "length", "lower_bound", "depth", "answer", "method", "seconds", "reason", "swaps");

    /** The most that a spreadsheet's cell holds is 32,767 characters; far past that, a row is refused. */
    private static final long MAX_CSV_SWAPS = 1_000_000;

    boolean isCircuit() {
        return this == QASM2 || this == QASM3;
    }

    /** The objectives with a cost or a second part add columns at the end. */
    private static boolean hasMoreColumns(Objective objective) {
        return Objectives.hasCost(objective) || Objectives.hasSecond(objective);
    }

    void writeHeader(Objective objective, Writer out) throws IOException {
        if (this == CSV) {
            CsvWriter.row(
                    Stream.concat(
                                    CSV_HEADER.stream(),
                                    Stream.of("cost", "second_lower_bound", "success")
                                            .limit(hasMoreColumns(objective) ? 3 : 0))
                            .toList(),
                    out);
        }
    }

    void print(SolveReport report, Terminal terminal) throws IOException {
        switch (this) {
            case CSV -> writeRow(report, terminal.out);
            case QASM2, QASM3 -> writeCircuit(report, terminal.out);
            default -> SolveText.print(report, terminal);
        }
    }

    private void writeCircuit(SolveReport report, Writer out) throws IOException {
        // Without a solution there is no program at all, as an empty circuit would pass for one.
        if (report.feasible()) {
            QasmWriter.write(report.instance(), report.result().swaps(), this == QASM3, out);
        }
        QasmWriter.comment(
                report.name() + ": " + report.outcome()
                        + report.result().reason().map(reason -> "; " + reason).orElse(""),
                out);
    }

    private static void writeRow(SolveReport report, Writer out) throws IOException {
        Result result = report.result();
        boolean feasible = report.feasible();
        boolean withSwaps = feasible && report.withSwaps();
        if (withSwaps && result.length() > MAX_CSV_SWAPS) {
            throw new LimitException(report.name() + ": too many swaps for a cell of CSV; add --length-only");
        }
        Figures figures = report.figures();
        List<Object> cells = new ArrayList<>(List.of(
                report.name(),
                result.status(),
                feasible ? result.length() : "",
                feasible ? figures.first(result.lowerBound()) : "",
                feasible && report.byDepth() ? result.depth() : "",
                report.answer().map(String::valueOf).orElse(""),
                result.method(),
                JsonOutput.seconds(result.time()),
                result.reason().orElse(""),
                withSwaps ? JsonOutput.pairs(report.instance().vertexLabels(), result.swaps()) : ""));
        if (hasMoreColumns(figures.objective())) {
            cells.add(Objects.<Object>requireNonNullElse(figures.price(result.cost()), ""));
            cells.add(Objects.<Object>requireNonNullElse(figures.price(result.secondLowerBound()), ""));
            cells.add(report.success().isPresent() ? report.success().getAsDouble() : "");
        }
        CsvWriter.row(cells, out);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
