package org.tokenswap.cli.option;

import java.io.IOException;
import org.tokenswap.cli.terminal.Printer;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.request.Exit;
import org.tokenswap.request.JsonLines;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import picocli.CommandLine.Option;

/** Where reports go, and in which form. */
public final class OutputOptions {
    @Option(names = "--json", description = "One JSON object per instance and line.")
    private boolean json;

    public void useJson() {
        json = true;
    }

    public boolean isJson() {
        return json;
    }

    /** Returns standard output, as JSON or as the printer's text. */
    public <R extends Report> Output<R> to(Terminal terminal, Printer<R> printer) {
        JsonLines<R> lines = new JsonLines<>(terminal.out);
        return new Output<>() {
            @Override
            public void accept(R report) throws IOException {
                terminal.status("");
                if (json) {
                    lines.accept(report);
                } else {
                    printer.print(report, terminal);
                    terminal.out.flush();
                }
            }

            @Override
            public void failed(String name, Exit exit, Throwable failure) throws IOException {
                if (json) {
                    lines.failed(name, exit, failure);
                }
            }
        };
    }
}
