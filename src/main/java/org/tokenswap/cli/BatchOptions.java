package org.tokenswap.cli;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.batch.Journal;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the reports of a batch go: to standard output, or to a file from which a killed run goes on. */
final class BatchOptions {
    @Mixin
    final OutputOptions output = new OutputOptions();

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

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec command;

    boolean isResuming() {
        return resume || improve;
    }

    /** Tells whether this run sees every item and leaves that other file alone. */
    boolean isFresh(String otherFile) {
        return !isResuming() && !otherFile.equals(file);
    }

    boolean isPlain() {
        return file == null && !output.isJson();
    }

    /** Works through a batch. {@code task} says what is asked of each item; a run resumes only the same task. */
    Exit run(Terminal terminal, String task, Consumer<Consumer<Item>> items, Options options, Batch.Work work)
            throws IOException {
        if (file == null) {
            if (isResuming()) {
                throw new InvalidInputException((improve ? "--improve" : "--resume") + " needs --output");
            }
            return output.run(terminal, items, options, work);
        }
        // The same text is another instance with its dead couplers, and bounds for one do not hold for the other.
        String dead = command.commandLine().getParseResult().hasMatchedOption("--keep-dead") ? " --keep-dead" : "";
        try (Journal journal = new Journal(FileErrors.path(file), isResuming())) {
            Exit exit = new Recorder(journal, task + dead, options, improve, terminal).run(items, work);
            // Closing may rewrite a long file.
            terminal.shutdown.oweAnswer(true);
            return exit;
        }
    }
}
