package org.tokenswap.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.limit.ChildProcess;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Objective;

/** A solver under audit. It is started when first asked, and again after anything that breaks the protocol. */
final class SolverProcess implements Respondent {
    private static final Duration MOMENT = Duration.ofSeconds(1);
    private static final int BYTES_PER_SWAP = 32;
    private static final long MIN_ANSWER_BYTES = 1 << 20;
    private static final long MAX_ANSWER_BYTES = 64L << 20;
    private static final int KEPT_ERROR_BYTES = 4096;

    private final String command;
    private @Nullable Connection connection;
    private boolean everAnswered;

    SolverProcess(String command) {
        this.command = command;
    }

    @Override
    public Reply ask(Instance instance, Objective objective, Deadline deadline) {
        byte[] request = Protocol.request(instance, objective).getBytes(UTF_8);
        Connection open = connection == null ? new Connection(command) : connection;
        connection = open;
        double n = instance.vertexCount();
        long maxBytes = (long) Math.min(MAX_ANSWER_BYTES, MIN_ANSWER_BYTES + BYTES_PER_SWAP * n * n);
        Reply reply;
        try {
            reply = Workers.await(deadline, Workers.start(() -> open.exchange(request, maxBytes, instance)));
        } catch (LimitException e) {
            reply = new Reply.Broken(
                    Failure.TIMEOUT,
                    "no answer within the time limit, which includes the solver's start; does it flush its output?");
        }
        if (reply instanceof Reply.Broken broken) {
            Process process = open.child.process();
            close();
            if (!everAnswered
                    && broken.failure() == Failure.CRASH
                    && (process.exitValue() == 126 || process.exitValue() == 127)) {
                throw new InvalidInputException("--solver cannot be run: " + broken.detail());
            }
        } else {
            everAnswered = true;
        }
        return reply;
    }

    @Override
    public boolean everAnswered() {
        return everAnswered;
    }

    /** Ends the solver's input and gives it a moment to exit by itself. Returns the first line that follows its last answer. */
    @Override
    public Optional<String> finish() {
        Connection open = connection;
        if (open == null) {
            return Optional.empty();
        }
        Deadline moment = Deadline.after(MOMENT);
        Future<Optional<String>> rest = Workers.start(open::rest);
        try {
            open.child.process().getOutputStream().close();
            open.child.await(moment);
        } catch (IOException | LimitException e) {
            // It is killed instead.
        }
        try {
            return Workers.await(moment.extended(MOMENT), rest);
        } catch (LimitException e) {
            return Optional.empty();
        } finally {
            close();
        }
    }

    private void close() {
        if (connection != null) {
            connection.child.close();
            connection = null;
        }
    }

    private static final class Connection {
        final ChildProcess child;
        private final InputStream output;
        private final Future<String> errors;
        private boolean answered;

        Connection(String command) {
            try {
                child = new ChildProcess(command, List.of(), builder -> {});
            } catch (IOException e) {
                throw FileErrors.describe("--solver", e);
            }
            output = child.process().getInputStream();
            errors = Workers.start(() -> lastLine(child.process().getErrorStream()));
        }

        /** Drains the error stream, so that a talkative solver does not block. */
        private static String lastLine(InputStream stream) {
            String tail = "";
            byte[] buffer = new byte[KEPT_ERROR_BYTES];
            try (stream) {
                for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                    tail = tail.substring(Math.max(0, tail.length() - KEPT_ERROR_BYTES))
                            + new String(buffer, 0, read, UTF_8);
                }
            } catch (IOException e) {
                // The solver was killed; what it said until then stands.
            }
            return tail.strip().lines().reduce("", (earlier, later) -> later);
        }

        Reply exchange(byte[] request, long maxBytes, Instance instance) {
            try {
                while (answered && output.available() > 0) {
                    if (output.read() > ' ') {
                        return new Reply.Broken(Failure.GARBAGE, "more output followed the previous answer");
                    }
                }
                send(request);
                ByteArrayOutputStream line = new ByteArrayOutputStream();
                for (long count = 0; count < maxBytes; count++) {
                    int next = output.read();
                    if ((next < 0 || next == '\n') && line.size() > 0) {
                        answered = true;
                        return Protocol.reply(line.toString(UTF_8), instance);
                    } else if (next < 0) {
                        return crash();
                    } else if (next > ' ' || line.size() > 0) {
                        line.write(next);
                    }
                }
                return new Reply.Broken(Failure.ENDLESS_OUTPUT, "the answer did not end within " + maxBytes + " bytes");
            } catch (IOException e) {
                return crash();
            }
        }

        Optional<String> rest() {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            try {
                for (int next = output.read();
                        next >= 0 && (next != '\n' || line.size() == 0) && line.size() < KEPT_ERROR_BYTES;
                        next = output.read()) {
                    if (next > ' ' || line.size() > 0) {
                        line.write(next);
                    }
                }
            } catch (IOException e) {
                // The solver was killed; what it said until then stands.
            }
            return Optional.of(line.toString(UTF_8)).filter(text -> !text.isEmpty());
        }

        private void send(byte[] request) {
            try {
                child.process().getOutputStream().write(request);
                child.process().getOutputStream().flush();
            } catch (IOException e) {
                // The solver has stopped reading. Its output, or the end of it, tells what happened.
            }
        }

        private Reply crash() {
            Deadline moment = Deadline.after(MOMENT);
            String detail = "it closed its output";
            try {
                detail = "it exited with code " + child.await(moment);
                String message = Workers.await(moment, errors);
                return new Reply.Broken(Failure.CRASH, message.isEmpty() ? detail : detail + ": " + message);
            } catch (LimitException e) {
                return new Reply.Broken(Failure.CRASH, detail);
            }
        }
    }
}
