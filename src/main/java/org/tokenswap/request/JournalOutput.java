package org.tokenswap.request;

import java.io.IOException;
import java.io.Writer;
import org.tokenswap.batch.Journal;
import org.tokenswap.io.text.FileErrors;

/**
 * Sends the reports of a batch to a file, from which a killed run goes on.
 *
 * @param improve whether open rows get another run, which implies {@code resume}
 * @param aside takes the lines that are no rows, as of an answer that a stop cut short
 */
public record JournalOutput<R extends Report>(String file, boolean resume, boolean improve, Writer aside)
        implements Output<R> {
    @Override
    public void accept(R report) throws IOException {
        new JsonLines<R>(aside).accept(report);
    }

    @Override
    public boolean isResuming() {
        return resume || improve;
    }

    @Override
    public <S extends R> Exit run(Host host, Workload<S> load) throws IOException {
        try (Journal journal = new Journal(FileErrors.path(file), isResuming())) {
            Exit exit = new Recorder<>(journal, load, improve, host, aside).run();
            // Closing may rewrite a long file.
            host.oweAnswer(true);
            return exit;
        }
    }
}
