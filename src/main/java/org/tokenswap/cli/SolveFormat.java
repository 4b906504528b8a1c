package org.tokenswap.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.tokenswap.io.output.CsvWriter;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.output.QasmWriter;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Result;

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

    void writeHeader(Writer out) throws IOException {
        if (this == CSV) {
            CsvWriter.row(CSV_HEADER, out);
        }
    }

    void writeCircuit(SolveReport report, Writer out) throws IOException {
        // Without a solution there is no program at all, as an empty circuit would pass for one.
        if (report.feasible()) {
            QasmWriter.write(report.instance(), report.result().swaps(), this == QASM3, out);
        }
        QasmWriter.comment(
                report.name() + ": " + report.outcome()
                        + report.result().reason().map(reason -> "; " + reason).orElse(""),
                out);
    }

    static void writeRow(SolveReport report, Writer out) throws IOException {
        Result result = report.result();
        boolean feasible = report.feasible();
        boolean withSwaps = feasible && report.withSwaps();
        if (withSwaps && result.length() > MAX_CSV_SWAPS) {
            throw new LimitException(report.name() + ": too many swaps for a cell of CSV; add --length-only");
        }
        CsvWriter.row(
                List.of(
                        report.name(),
                        result.status(),
                        feasible ? result.length() : "",
                        feasible ? result.lowerBound() : "",
                        feasible && report.byDepth() ? result.depth() : "",
                        report.answer().map(String::valueOf).orElse(""),
                        result.method(),
                        JsonOutput.seconds(result.time()),
                        result.reason().orElse(""),
                        withSwaps ? JsonOutput.pairs(report.instance().vertexLabels(), result.swaps()) : ""),
                out);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
