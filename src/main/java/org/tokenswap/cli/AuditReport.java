package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.tokenswap.audit.Finding;
import org.tokenswap.audit.FindingJson;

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
        FindingJson.figures(json, finding);
        if (finding.failure().isPresent()) {
            json.writeStringField("failure", finding.failure().get().toString());
        }
        if (!message.isEmpty()) {
            json.writeStringField("error", message);
        }
        if (counterexample.isPresent()) {
            json.writeObjectFieldStart("counterexample");
            FindingJson.instance(json, counterexample.get());
            json.writeEndObject();
        } else {
            json.writeNullField("counterexample");
        }
        FindingJson.solverSwaps(json, finding);
    }

    @Override
    public void writeText(Terminal terminal) throws IOException {
        if (!passed.orElse(false)) {
            String detail = message.isEmpty()
                    ? finding.ratio().map(ratio -> "ratio " + ratio).orElse("")
                    : message;
            terminal.println(name() + ": " + finding.verdict() + (detail.isEmpty() ? "" : ": " + detail));
        }
    }
}
