package org.tokenswap.request;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.io.text.Source;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;
import org.tokenswap.proof.Rejection;
import org.tokenswap.solver.engine.Trace;

/** Whoever runs a request: opens its files, hears its messages, and may stop it. An object serves one run. */
public class Host {
    /** Opens the files that a request names. */
    public interface Opener {
        InputStream open(String file) throws IOException;
    }

    private final Consumer<String> messages;
    private final Set<String> decodingWarnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private Opener files = file -> Files.newInputStream(FileErrors.path(file));
    private volatile boolean stopRequested;

    /** Messages may come from several threads. */
    public Host(Consumer<String> messages) {
        this.messages = messages;
    }

    public void openFilesWith(Opener opener) {
        files = opener;
    }

    protected InputStream open(String file) throws IOException {
        return files.open(file);
    }

    /** Returns a file as text. A doubt about its decoding is said once, however often it is read. */
    public Source source(String file, Optional<Charset> charset) {
        return new Source(file.equals("-") ? "stdin" : file, () -> open(file), charset, warning -> {
            if (decodingWarnings.add(warning)) {
                complain(warning);
            }
        });
    }

    public List<String> decodingWarnings() {
        return List.copyOf(decodingWarnings);
    }

    public void complain(String message) {
        messages.accept(message);
    }

    /** Reports a failure in one message and classifies it. Only a bug of ours gets a stack trace. */
    public Exit report(Throwable failure) {
        if (failure instanceof InvalidInputException || failure instanceof LimitException) {
            complain(String.valueOf(failure.getMessage()));
            return failure instanceof LimitException ? Exit.UNDECIDED : Exit.BAD_INPUT;
        } else if (failure instanceof Rejection) {
            complain(String.valueOf(failure.getMessage()));
            return Exit.CHECK_FAILED;
        } else if (failure instanceof OutOfMemoryError) {
            complain("the Java heap is full; give it more room with JAVA_OPTS=-Xmx...");
            return Exit.UNDECIDED;
        }
        complain("this is a bug; please report it with the input");
        showStackTrace(failure);
        return Exit.BUG;
    }

    protected void showStackTrace(Throwable bug) {
        StringWriter trace = new StringWriter();
        bug.printStackTrace(new PrintWriter(trace));
        messages.accept(trace.toString());
    }

    public void requestStop() {
        stopRequested = true;
    }

    public boolean stopRequested() {
        return stopRequested;
    }

    /** Hears whether work is under way that heeds a stop and then has an answer to give. */
    public void oweAnswer(boolean owed) {}

    /** Hears what is going on. An empty text means nothing. */
    public void status(String text) {}

    /** As {@link #status}, with the share that is done. */
    public void progress(double done, String text) {}

    /** Returns options that show the gap between the bounds closing. */
    public Options showingGap(Options options, String name) {
        return options.withProgress((lower, upper) ->
                progress((double) lower / Math.max(1, upper), lower + " <= optimum <= " + upper + "  " + name));
    }

    /** Hears of each improvement in a solve that is traced, on the thread that made it. */
    public void improved(Figures figures, Trace.Entry entry) {}

    /** Hears that such a solve has ended. */
    public void traced(Figures figures, Trace trace) {}
}
