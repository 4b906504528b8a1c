package org.tokenswap.request;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.limit.Limit;

/** What a request finds on one item. */
public interface Report {
    String name();

    Exit exit();

    /** Writes the members that follow {@code name}. */
    void writeJson(JsonGenerator json) throws IOException;

    default void writeNamedJson(JsonGenerator json) throws IOException {
        json.writeStringField("name", name());
        writeJson(json);
    }

    default void writeJsonLine(Writer out) throws IOException {
        JsonOutput.line(out, this::writeNamedJson);
    }

    /** Writes the member {@code limit}, if one was reached. */
    static void writeLimit(JsonGenerator json, Optional<Limit> limit) throws IOException {
        if (limit.isPresent()) {
            json.writeStringField("limit", limit.get().toString());
        }
    }

    /** Returns what stands in for the report on an item that failed. */
    static JsonOutput.Members error(String name, Exit exit, Throwable failure) {
        return json -> {
            json.writeStringField("name", name);
            json.writeStringField("error", String.valueOf(failure.getMessage()));
            writeLimit(json, exit == Exit.UNDECIDED ? Optional.of(Limit.of(failure)) : Optional.empty());
        };
    }
}
