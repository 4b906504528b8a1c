package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.tokenswap.io.output.JsonOutput;

/** The outcome of a command on one item. */
interface Report extends Batch.Outcome {
    /** For an item that is passed over. */
    Report NOTHING = new Report() {
        @Override
        public String name() {
            return "";
        }

        @Override
        public Exit exit() {
            return Exit.ANSWERED;
        }

        @Override
        public void writeJson(JsonGenerator json) {}

        @Override
        public void writeText(Terminal terminal) {}

        @Override
        public void writeJsonLine(Writer out) {}
    };

    String name();

    Exit exit();

    /** Writes the members that follow {@code name}. */
    void writeJson(JsonGenerator json) throws IOException;

    void writeText(Terminal terminal) throws IOException;

    @Override
    default Report commit() {
        return this;
    }

    default void writeNamedJson(JsonGenerator json) throws IOException {
        json.writeStringField("name", name());
        writeJson(json);
    }

    default void writeJsonLine(Writer out) throws IOException {
        JsonOutput.line(out, this::writeNamedJson);
    }
}
