package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.io.text.Names;
import org.tokenswap.limit.Shutdown;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;
import org.tokenswap.proof.Rejection;

/** The three standard streams, the status line, and the user's wish to stop. */
final class Terminal {
    private static final int BAR_WIDTH = 20;
    private static final int STATUS_WIDTH = 78;

    final Shutdown shutdown = new Shutdown();
    final InputStream in;
    final Writer out;
    final PrintWriter err;
    private final boolean interactive;
    private int statusLength;

    private Opener files = file -> Files.newInputStream(FileErrors.path(file));

    /** Opens the files that the command line names. */
    interface Opener {
        InputStream open(String file) throws IOException;
    }

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this(in, out, new OutputStreamWriter(err, UTF_8), interactive);
    }

    private Terminal(InputStream in, OutputStream out, Writer err, boolean interactive) {
        this.in = in;
        this.out = shutdown.guarding(new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16));
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    /** Returns a terminal that nobody watches, and that keeps its messages. */
    static Terminal capturing(StringWriter messages) {
        return new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), messages, false);
    }

    void openFilesWith(Opener opener) {
        files = opener;
    }

    /** Opens a file, where - is standard input. */
    InputStream open(String file) throws IOException {
        return file.equals("-") ? in : files.open(file);
    }

    boolean isInteractive() {
        return interactive;
    }

    void requestStop() {
        shutdown.request();
    }

    boolean stopRequested() {
        return shutdown.isRequested();
    }

    /** Prints a line for people. User text in it cannot break the line or steer the terminal. */
    void println(String line) throws IOException {
        out.write(Names.printable(line) + "\n");
    }

    synchronized void complain(String message) {
        status("");
        err.println("tokenswap: " + Names.printable(message));
    }

    /** Reports a failure in one message and classifies it. Only a bug of ours gets a stack trace. */
    Exit report(Throwable failure) {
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
        failure.printStackTrace(err);
        return Exit.BUG;
    }

    /** Rewrites the status line, on a terminal only. An empty text clears it. */
    synchronized void status(String text) {
        if (interactive && (statusLength > 0 || !text.isEmpty())) {
            String line = Names.printable(text);
            line = line.substring(0, Math.min(line.length(), STATUS_WIDTH));
            err.print("\r" + " ".repeat(statusLength) + "\r" + line);
            err.flush();
            statusLength = line.length();
        }
    }

    /** Returns options that show the gap between the bounds closing. */
    Options showingGap(Options options, String name) {
        return options.withProgress((lower, upper) ->
                progress((double) lower / Math.max(1, upper), lower + " <= optimum <= " + upper + "  " + name));
    }

    void progress(double done, String text) {
        if (interactive) {
            int filled = (int) (BAR_WIDTH * Math.min(1, done));
            status("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text);
        }
    }
}
