package org.tokenswap.cli;

import java.io.IOException;
import java.util.function.Consumer;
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
        return new Batch(terminal, options, work).run(items, (item, outcome) -> print(outcome.commit(), terminal));
    }
}
