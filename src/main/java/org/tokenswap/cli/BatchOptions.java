package org.tokenswap.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.store.Journal;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    boolean isResuming() {
        return resume;
    }

    /** Tells whether this run sees every item and leaves that other file alone. */
    boolean isFresh(String otherFile) {
        return !resume && !otherFile.equals(file);
    }

    boolean isPlain() {
        return file == null && !output.isJson();
    }

    /** Works through a batch. {@code task} says what is asked of each item; a run resumes only the same task. */
    Exit run(Terminal terminal, String task, Consumer<Consumer<Item>> items, Options options, Batch.Work work)
            throws IOException {
        if (file == null) {
            if (resume) {
                throw new InvalidInputException("--resume needs --output");
            }
            return output.run(terminal, items, options, work);
        }
        try (Journal journal = new Journal(FileErrors.path(file), resume)) {
            AtomicReference<Exit> earlier = new AtomicReference<>(Exit.ANSWERED);
            Consumer<Consumer<Item>> remaining = consumer -> items.accept(item -> journal.recorded(item.digest(task))
                    .ifPresentOrElse(
                            code -> earlier.accumulateAndGet(Exit.ofCode(code), Exit::or),
                            () -> consumer.accept(item)));
            return new Batch(terminal, options, work)
                    .run(remaining, new Recorder(journal, task, terminal))
                    .or(requireNonNull(earlier.get()));
        }
    }

    /** Gives every item its line, a faulty one too. An item that a signal cut short is printed instead, and done again on resuming. */
    private record Recorder(Journal journal, String task, Terminal terminal) implements Batch.Sink {
        @Override
        public Exit accept(Item item, Batch.Outcome outcome) throws IOException {
            if (terminal.stopRequested()) {
                if (outcome instanceof SolveReport best) {
                    best.writeJsonLine(terminal.out);
                    terminal.out.flush();
                }
                return Exit.UNDECIDED;
            }
            Report report = outcome.commit();
            journal.append(item.digest(task), report.exit().code, report::writeNamedJson);
            return report.exit();
        }

        @Override
        public void failed(Item item, Exit exit, Throwable failure) throws IOException {
            if (!terminal.stopRequested()) {
                journal.append(item.digest(task), exit.code, OutputOptions.error(item.name(), failure));
            }
        }
    }
}
