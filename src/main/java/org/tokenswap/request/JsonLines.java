package org.tokenswap.request;

import java.io.IOException;
import java.io.Writer;
import org.tokenswap.io.output.JsonOutput;

/** Writes each report as a line of JSON. */
public record JsonLines<R extends Report>(Writer out) implements Output<R> {
    @Override
    public void accept(R report) throws IOException {
        report.writeJsonLine(out);
        out.flush();
    }

    /** Bad input is no instance and gets no line, but an instance that a limit left without any answer does. */
    @Override
    public void failed(String name, Exit exit, Throwable failure) throws IOException {
        if (exit != Exit.BAD_INPUT) {
            JsonOutput.line(out, Report.error(name, exit, failure));
            out.flush();
        }
    }
}
