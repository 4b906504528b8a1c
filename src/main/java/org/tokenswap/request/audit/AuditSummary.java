package org.tokenswap.request.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tokenswap.audit.Example;
import org.tokenswap.audit.FindingJson;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;

/**
 * The last report of an audit.
 *
 * @param facts what was run
 * @param table a header, and the verdicts counted
 */
public record AuditSummary(
        Exit exit, Map<String, String> facts, List<List<String>> table, List<Shown> examples, List<String> notes)
        implements Report {
    /** A counterexample, with its file if it was saved. */
    public record Shown(String title, String detail, Example example, Optional<Path> file) {}

    @Override
    public String name() {
        return "summary";
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeObjectField("passed", exit == Exit.UNDECIDED ? null : exit == Exit.ANSWERED);
        JsonOutput.field(json, "facts", facts);
        JsonOutput.field(json, "table", table);
        json.writeArrayFieldStart("counterexamples");
        for (Shown shown : examples) {
            json.writeStartObject();
            json.writeStringField("label", shown.example.label());
            json.writeStringField("error", shown.example.detail());
            json.writeObjectField("path", shown.file.map(Path::toString).orElse(null));
            json.writeBooleanField("fails", shown.example.fails());
            JsonOutput.field(json, "numbered", shown.example.texts(Long.MAX_VALUE));
            json.writeObjectFieldStart("instance");
            FindingJson.instance(json, shown.example.finding());
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonOutput.field(json, "notes", notes);
    }
}
