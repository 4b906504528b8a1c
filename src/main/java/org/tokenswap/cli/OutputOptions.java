package org.tokenswap.cli;

import java.io.IOException;
import java.util.function.Consumer;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Options;
import picocli.CommandLine.Option;

/** Where reports go, and in which form. */
final class OutputOptions {
    @Option(names = "--json", description = "One JSON object per instance and line.")
    private boolean json;

    void useJson() {
        json = true;
    }

    boolean isJson() {
        return json;
    }

    Exit print(Report report, Terminal terminal) throws IOException {
        terminal.status("");
        if (json) {
            report.writeJsonLine(terminal.out);
        } else {
            report.writeText(terminal);
        }
        terminal.out.flush();
        return report.exit();
    }

    /** Works through a batch and prints each report. */
    Exit run(Terminal terminal, Consumer<Consumer<Item>> items, Options options, Batch.Work work) throws IOException {
        return new Batch(terminal, options, work).run(items, new Batch.Sink() {
            @Override
            public Exit accept(Item item, Batch.Outcome outcome) throws IOException {
                return print(outcome.commit(), terminal);
            }

            /** Bad input is no instance and gets no line, but an instance that a limit left without any answer does. */
            @Override
            public void failed(Item item, Exit exit, Throwable failure) throws IOException {
                if (json && exit != Exit.BAD_INPUT && !terminal.stopRequested()) {
                    JsonOutput.line(terminal.out, error(item.name(), failure));
                    terminal.out.flush();
                }
            }
        });
    }

    static JsonOutput.Members error(String name, Throwable failure) {
        return out -> {
            out.writeStringField("name", name);
            out.writeStringField("error", String.valueOf(failure.getMessage()));
        };
    }
}
