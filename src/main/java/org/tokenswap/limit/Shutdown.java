package org.tokenswap.limit;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Ends the process after a signal such as Ctrl-C, but never while an answer is on its way. A second signal ends it at once. */
public final class Shutdown {
    private static final Duration GRACE = Duration.ofSeconds(3);

    /** {@code timeout} and some other wrappers deliver one signal twice, to the process and to its group. */
    private static final Duration ECHO = Duration.ofMillis(250);

    private static final Duration POLL = Duration.ofMillis(10);

    private volatile boolean requested;
    private volatile boolean unflushed;
    private boolean answerOwed;
    private Deadline grace = Deadline.never();

    public synchronized void request() {
        requested = true;
        grace = Deadline.after(GRACE);
    }

    public boolean isRequested() {
        return requested;
    }

    /** Says whether work is under way that heeds the request and then has something to print. */
    public synchronized void oweAnswer(boolean owed) {
        answerOwed = owed;
        renewGrace();
    }

    private synchronized void setUnflushed(boolean value) {
        unflushed = value;
        renewGrace();
    }

    private void renewGrace() {
        if (requested) {
            grace = Deadline.after(GRACE);
        }
    }

    /** Returns a writer whose text counts as an answer on its way until it has been flushed. */
    public Writer guarding(Writer target) {
        return new FilterWriter(target) {
            private Writer begun() {
                if (!unflushed) {
                    setUnflushed(true);
                }
                return out;
            }

            @Override
            public void write(int character) throws IOException {
                begun().write(character);
            }

            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                begun().write(text, offset, length);
            }

            @Override
            public void write(String text, int offset, int length) throws IOException {
                begun().write(text, offset, length);
            }

            @Override
            public void flush() throws IOException {
                out.flush();
                setUnflushed(false);
            }
        };
    }

    /** From now on, a signal is a request, and the process ends with {@code exitCode}, or with {@code abandoned} if it idles. */
    public void onSignal(CompletableFuture<Integer> exitCode, int abandoned) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!exitCode.isDone()) {
                request();
                await(exitCode, abandoned, Deadline.after(ECHO));
                heedNextSignal();
                await(exitCode, abandoned, Deadline.never());
            }
        }));
    }

    private void await(CompletableFuture<Integer> exitCode, int abandoned, Deadline until) {
        while (!until.expired()) {
            // Under the lock, no answer can begin between the look and the halt.
            synchronized (this) {
                if (exitCode.isDone() || (!answerOwed && !unflushed && grace.expired())) {
                    Runtime.getRuntime().halt(exitCode.getNow(abandoned));
                }
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** The JVM swallows signals during its shutdown, and has no supported way to hand them back to the system. */
    private static void heedNextSignal() {
        for (String name : List.of("INT", "TERM")) {
            try {
                Class<?> signal = Class.forName("sun.misc.Signal");
                Class<?> handler = Class.forName("sun.misc.SignalHandler");
                signal.getMethod("handle", signal, handler)
                        .invoke(
                                null,
                                signal.getConstructor(String.class).newInstance(name),
                                handler.getField("SIG_DFL").get(null));
            } catch (ReflectiveOperationException e) {
                // On such a JVM, closing the pipe or a kill still ends the wait.
            }
        }
    }
}
