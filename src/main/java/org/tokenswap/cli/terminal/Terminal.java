package org.tokenswap.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.text.Names;
import org.tokenswap.limit.Shutdown;
import org.tokenswap.request.Host;
import org.tokenswap.solver.engine.Trace;

/** The three standard streams, the status line, and the user's wish to stop. */
public final class Terminal extends Host {
    private static final int BAR_WIDTH = 20;
    private static final int STATUS_WIDTH = 78;

    public final Shutdown shutdown = new Shutdown();
    private final InputStream in;
    public final Writer out;
    public final PrintWriter err;
    private final boolean interactive;
    private int statusLength;

    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this(in, out, new PrintWriter(new OutputStreamWriter(err, UTF_8), true), interactive);
    }

    private Terminal(InputStream in, OutputStream out, PrintWriter err, boolean interactive) {
        super(message -> err.println("tokenswap: " + Names.printable(message)));
        this.in = in;
        this.out = shutdown.guarding(new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16));
        this.err = err;
        this.interactive = interactive;
    }

    /** Opens a file, where - is standard input. */
    @Override
    protected InputStream open(String file) throws IOException {
        return file.equals("-") ? in : super.open(file);
    }

    public boolean isInteractive() {
        return interactive;
    }

    @Override
    public void requestStop() {
        shutdown.request();
    }

    @Override
    public boolean stopRequested() {
        return shutdown.isRequested();
    }

    /** Prints a line for people. User text in it cannot break the line or steer the terminal. */
    public void println(String line) throws IOException {
        out.write(Names.printable(line) + "\n");
    }

    @Override
    public synchronized void complain(String message) {
        status("");
        super.complain(message);
    }

    @Override
    protected void showStackTrace(Throwable bug) {
        bug.printStackTrace(err);
    }

    @Override
    public void oweAnswer(boolean owed) {
        shutdown.oweAnswer(owed);
    }

    @Override
    public void improved(Figures figures, Trace.Entry entry) {
        printAside(List.of(TraceText.line(figures, entry)));
    }

    @Override
    public void traced(Figures figures, Trace trace) {
        printAside(TraceText.table(figures, trace));
    }

    /** As {@link #println}, on standard error. */
    public synchronized void printAside(List<String> lines) {
        status("");
        lines.forEach(line -> err.println(Names.printable(line)));
    }

    /** Rewrites the status line, on a terminal only. An empty text clears it. */
    @Override
    public synchronized void status(String text) {
        if (interactive && (statusLength > 0 || !text.isEmpty())) {
            String line = Names.printable(text);
            line = line.substring(0, Math.min(line.length(), STATUS_WIDTH));
            err.print("\r" + " ".repeat(statusLength) + "\r" + line);
            err.flush();
            statusLength = line.length();
        }
    }

    @Override
    public void progress(double done, String text) {
        if (interactive) {
            int filled = (int) (BAR_WIDTH * Math.min(1, done));
            status("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text);
        }
    }
}
