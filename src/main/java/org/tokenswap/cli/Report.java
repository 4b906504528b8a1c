package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.tokenswap.io.JsonOutput;

/** The outcome of a command on one item. */
interface Report extends Batch.Outcome {
    @Override
    default Report commit() {
        return this;
    }

    String name();

    Exit exit();

    /** Writes the members that follow {@code name}. */
    void writeJson(JsonGenerator json) throws IOException;

    void writeText(Terminal terminal) throws IOException;

    default void writeJsonLine(Writer out) throws IOException {
        JsonOutput.line(out, json -> {
            json.writeStringField("name", name());
            writeJson(json);
        });
    }
}
