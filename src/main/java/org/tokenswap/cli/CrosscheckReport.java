package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.tokenswap.graph.Aims;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.solver.crosscheck.Comparison;
import org.tokenswap.solver.crosscheck.MethodRun;
import org.tokenswap.solver.engine.Results;

/** What {@code crosscheck} prints. */
record CrosscheckReport(Figures figures, Comparison comparison) implements Report {
    @Override
    public Exit exit() {
        return Exit.ofCheck(comparison.agree());
    }

    @Override
    public String name() {
        return figures.instance().name();
    }

    private static Optional<Result> bounds(MethodRun run) {
        return run.result().filter(result -> result.status() != Status.INFEASIBLE);
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeObjectField("agree", comparison.agree().orElse(null));
        if (comparison.infeasible()) {
            json.writeStringField("optimum", "infeasible");
        } else {
            json.writeObjectField("optimum", figures.first(comparison.optimum()));
        }
        if (Aims.hasSecond(figures.objective())) {
            json.writeObjectField("second_optimum", figures.price(comparison.secondOptimum()));
        }
        json.writeObjectFieldStart("methods");
        for (MethodRun run : comparison.runs()) {
            json.writeObjectFieldStart(run.method().toString());
            json.writeStringField("status", run.outcome().toString());
            figures.write(json, run.result());
            JsonOutput.seconds(json, run.time());
            if (!run.note().isEmpty()) {
                json.writeStringField("reason", run.note());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        if (comparison.certificate().isPresent()) {
            json.writeObjectFieldStart("certificate");
            figures.write(json, comparison.certificate().get());
            json.writeEndObject();
        }
        JsonOutput.field(json, "disagreements", comparison.disagreements());
    }

    @Override
    public void writeText(Terminal terminal) throws IOException {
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
        terminal.println(name() + ": " + Text.agreement(comparison.agree()) + optimum);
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
        terminal.println(row.formatted("method", "status", Aims.noun(figures.objective()), "lower bound", "time", "")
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
}
