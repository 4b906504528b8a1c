package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.tokenswap.audit.Finding;
import org.tokenswap.io.output.JsonOutput;

/** What {@code audit} prints for one instance. People see only those that do not pass. */
record AuditReport(Finding finding, Optional<Boolean> passed, String message, Optional<Finding> counterexample)
        implements Report {
    @Override
    public String name() {
        return finding.instance().name();
    }

    @Override
    public Exit exit() {
        return Exit.ofCheck(passed);
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStringField("verdict", finding.verdict());
        json.writeObjectField("passed", passed.orElse(null));
        JsonOutput.field(json, "length", finding.length());
        JsonOutput.field(json, "optimum", finding.isInfeasible() ? "infeasible" : finding.optimum());
        if (finding.failure().isPresent()) {
            json.writeStringField("failure", finding.failure().get().toString());
        }
        if (!message.isEmpty()) {
            json.writeStringField("error", message);
        }
        if (counterexample.isPresent()) {
            json.writeObjectFieldStart("counterexample");
            counterexample.get().writeInstance(json);
            json.writeEndObject();
        } else {
            json.writeNullField("counterexample");
        }
    }

    @Override
    public void writeText(Terminal terminal) throws IOException {
        if (!passed.orElse(false)) {
            terminal.println(name() + ": " + finding.verdict() + (message.isEmpty() ? "" : ": " + message));
        }
    }
}
