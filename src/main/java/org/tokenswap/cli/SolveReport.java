package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.tokenswap.io.JsonOutput;
import org.tokenswap.io.SwapWriter;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;

/** What {@code solve} prints. */
record SolveReport(Instance instance, Options options, Result result) implements Report {
    @Override
    public String name() {
        return instance.name();
    }

    @Override
    public Exit exit() {
        boolean decided = options.maxSwaps().isPresent() ? answer().isPresent() : result.status() != Status.BOUNDED;
        return decided ? Exit.ANSWERED : Exit.UNDECIDED;
    }

    private Optional<Boolean> answer() {
        return result.isAtMost(options.maxSwaps().orElseThrow());
    }

    private boolean feasible() {
        return result.status() != Status.INFEASIBLE;
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStringField("status", result.status().toString());
        json.writeObjectField("length", feasible() ? result.length() : null);
        json.writeObjectField("lower_bound", feasible() ? result.lowerBound() : null);
        if (options.maxSwaps().isPresent()) {
            json.writeObjectField("answer", answer().orElse(null));
        }
        json.writeStringField("method", result.method().toString());
        JsonOutput.seconds(json, result.time());
        if (result.reason().isPresent()) {
            json.writeStringField("reason", result.reason().get());
        }
        if (!options.lengthOnly()) {
            json.writeFieldName("swaps");
            if (feasible()) {
                JsonOutput.pairs(json, instance.vertexLabels(), result.swaps());
            } else {
                json.writeNull();
            }
        }
    }

    @Override
    public void writeText(Terminal terminal) throws IOException {
        String outcome =
                feasible() ? Text.outcome(result.status(), result.length(), result.lowerBound()) : "infeasible";
        terminal.println("%s: %s (%s, %s)".formatted(name(), outcome, result.method(), Text.seconds(result.time())));
        if (result.reason().isPresent()) {
            terminal.println("  " + result.reason().get());
        }
        if (options.maxSwaps().isPresent()) {
            String answer = answer().map(suffice -> suffice ? "yes" : "no").orElse("undecided");
            terminal.println("  at most " + Text.count(options.maxSwaps().getAsLong(), "swap") + ": " + answer);
        }
        if (feasible() && !options.lengthOnly()) {
            Labels names = instance.vertexLabels();
            SwapWriter.forEach(result.swaps(), (u, v) -> terminal.println("  " + names.text(u) + " " + names.text(v)));
        }
    }
}
