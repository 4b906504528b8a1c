package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.solver.engine.Comparison;
import org.tokenswap.solver.engine.MethodRun;

/** What {@code crosscheck} prints. */
record CrosscheckReport(String name, Comparison comparison) implements Report {
    private static final String ROW = "  %-8s%-12s%10s%13s%10s  %s";

    @Override
    public Exit exit() {
        return Exit.ofCheck(comparison.agree());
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
            JsonOutput.field(json, "optimum", comparison.optimum());
        }
        json.writeObjectFieldStart("methods");
        for (MethodRun run : comparison.runs()) {
            json.writeObjectFieldStart(run.method().toString());
            json.writeStringField("status", run.outcome().toString());
            json.writeObjectField("length", bounds(run).map(Result::length).orElse(null));
            json.writeObjectField(
                    "lower_bound", bounds(run).map(Result::lowerBound).orElse(null));
            JsonOutput.seconds(json, run.time());
            if (!run.note().isEmpty()) {
                json.writeStringField("reason", run.note());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        JsonOutput.field(json, "disagreements", comparison.disagreements());
    }

    @Override
    public void writeText(Terminal terminal) throws IOException {
        String optimum = comparison.infeasible()
                ? ", infeasible"
                : comparison.optimum().isPresent()
                        ? ", optimum " + comparison.optimum().getAsLong()
                        : "";
        terminal.println(name + ": " + Text.agreement(comparison.agree()) + optimum);
        terminal.println(ROW.formatted("method", "status", "length", "lower bound", "time", "")
                .stripTrailing());
        for (MethodRun run : comparison.runs()) {
            String length =
                    bounds(run).map(result -> Long.toString(result.length())).orElse("-");
            String lower = bounds(run)
                    .map(result -> Long.toString(result.lowerBound()))
                    .orElse("-");
            terminal.println(
                    ROW.formatted(run.method(), run.outcome(), length, lower, Text.seconds(run.time()), run.note())
                            .stripTrailing());
        }
        for (String disagreement : comparison.disagreements()) {
            terminal.println("  " + disagreement);
        }
    }
}
