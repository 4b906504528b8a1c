package org.tokenswap.request.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.tokenswap.audit.Finding;
import org.tokenswap.audit.FindingJson;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;

/** What {@code audit} finds on one instance. */
public record AuditReport(Finding finding, Optional<Boolean> passed, String message, Optional<Finding> counterexample)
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
}
