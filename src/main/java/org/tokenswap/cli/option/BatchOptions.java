package org.tokenswap.cli.option;

import org.jspecify.annotations.Nullable;
import org.tokenswap.cli.terminal.Printer;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.request.JournalOutput;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the reports of a batch go: to standard output, or to a file from which a killed run goes on. */
public final class BatchOptions {
    @Mixin
    public final OutputOptions output = new OutputOptions();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the JSON lines to a new file, so that the run can be resumed.")
    private @Nullable String file;

    @Option(names = "--resume", description = "Go on after the last whole line of --output.")
    private boolean resume;

    @Option(
            names = "--improve",
            description =
                    "Resume, and give the rows that a limit left open another run, under higher limits. No row gets worse.")
    private boolean improve;

    private boolean isResuming() {
        return resume || improve;
    }

    /** Tells whether this run sees every item and leaves that other file alone. */
    public boolean isFresh(String otherFile) {
        return !isResuming() && !otherFile.equals(file);
    }

    public boolean isPlain() {
        return file == null && !output.isJson();
    }

    public <R extends Report> Output<R> to(Terminal terminal, Printer<R> printer) {
        if (file != null) {
            return new JournalOutput<>(file, resume, improve, terminal.out);
        } else if (isResuming()) {
            throw new InvalidInputException((improve ? "--improve" : "--resume") + " needs --output");
        }
        return output.to(terminal, printer);
    }
}
