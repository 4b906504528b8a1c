package org.tokenswap.cli.crosscheck;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.reduction.Equivalence;
import org.tokenswap.request.Report;
import org.tokenswap.request.Text;
import org.tokenswap.request.crosscheck.CrosscheckReport;
import org.tokenswap.request.crosscheck.EquivalenceReport;
import org.tokenswap.solver.crosscheck.Comparison;
import org.tokenswap.solver.crosscheck.MethodRun;
import org.tokenswap.solver.engine.Results;

/** A cross-check as people read it. */
record CrosscheckText(Figures figures, Comparison comparison) {
    /** Takes any report of {@code crosscheck} or {@code reduce}. */
    static void print(Report report, Terminal terminal) throws IOException {
        if (report instanceof CrosscheckReport compared) {
            new CrosscheckText(compared.figures(), compared.comparison()).print(terminal);
        } else if (report instanceof EquivalenceReport decided) {
            printSides(decided, terminal);
        } else {
            report.writeJsonLine(terminal.out);
        }
    }

    private static void printSides(EquivalenceReport report, Terminal terminal) throws IOException {
        terminal.println(
                report.name() + ": " + Text.agreement(report.equivalence().agree()));
        for (Equivalence.Side side :
                List.of(report.equivalence().sat(), report.equivalence().direct())) {
            terminal.println("  %-13s%-13s%s  %s"
                    .formatted(side.method(), EquivalenceReport.status(side), Text.seconds(side.time()), side.note())
                    .stripTrailing());
        }
        for (Object line : Stream.concat(report.matching().stream(), report.equivalence().disagreements().stream())
                .toList()) {
            terminal.println("  " + line);
        }
    }

    private void print(Terminal terminal) throws IOException {
        String optimum = comparison.infeasible()
                ? ", infeasible"
                : comparison.optimum().isPresent()
                        ? ", optimum "
                                + Figures.text(
                                        figures.first(comparison.optimum().getAsLong()))
                                + (comparison.secondOptimum().isPresent()
                                        ? " with "
                                                + figures.pricePhrase(comparison
                                                        .secondOptimum()
                                                        .getAsLong())
                                        : "")
                        : "";
        terminal.println(figures.instance().name() + ": " + Text.agreement(comparison.agree()) + optimum);
        writeTable(terminal);
        if (comparison.certificate().isPresent()) {
            Certificate certificate = comparison.certificate().get();
            terminal.println(
                    "  a verified certificate (" + certificate.kind() + ") says: " + figures.outcome(certificate));
        }
        for (String disagreement : comparison.disagreements()) {
            terminal.println("  " + disagreement);
        }
    }

    private void writeTable(Terminal terminal) throws IOException {
        String row = "  %-8s%-12s%" + width(10, this::value) + "s%" + width(13, this::lowerBound) + "s%10s  %s";
        terminal.println(
                row.formatted("method", "status", Objectives.noun(figures.objective()), "lower bound", "time", "")
                        .stripTrailing());
        for (MethodRun run : comparison.runs()) {
            terminal.println(row.formatted(
                            run.method(),
                            run.outcome(),
                            value(run),
                            lowerBound(run),
                            Text.seconds(run.time()),
                            run.note())
                    .stripTrailing());
        }
    }

    /** Leaves two spaces before a column's longest entry. */
    private int width(int least, Function<MethodRun, String> column) {
        return comparison.runs().stream()
                .mapToInt(run -> column.apply(run).length() + 2)
                .reduce(least, Math::max);
    }

    private String value(MethodRun run) {
        return bounds(run)
                .map(result -> Figures.text(figures.first(Results.value(result, figures.objective()))))
                .orElse("-");
    }

    private String lowerBound(MethodRun run) {
        return bounds(run)
                .map(result -> Figures.text(figures.first(result.lowerBound())))
                .orElse("-");
    }

    private static Optional<Result> bounds(MethodRun run) {
        return run.result().filter(result -> result.status() != Status.INFEASIBLE);
    }
}
