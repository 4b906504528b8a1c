package org.tokenswap.limit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tokenswap.model.LimitException;

/** A user's shell command, which ends together with everything that it started. */
public final class ChildProcess implements AutoCloseable {
    /** A process group of its own catches even children whose parent has exited. */
    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(file -> new File(file).canExecute())
            .findFirst();

    private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ChildProcess::close)));
    }

    private final Process process;

    /** Starts the command with these arguments after it. The shell does not interpret the arguments. */
    public ChildProcess(String command, List<String> arguments, Consumer<ProcessBuilder> redirections)
            throws IOException {
        List<String> words = new ArrayList<>(SETSID.stream().toList());
        words.addAll(List.of("sh", "-c", arguments.isEmpty() ? command : command + " \"$@\"", "sh"));
        words.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(words);
        redirections.accept(builder);
        process = builder.start();
        RUNNING.add(this);
    }

    public Process process() {
        return process;
    }

    /** Returns the exit code, or throws {@link LimitException} at the deadline. */
    public int await(Deadline deadline) {
        try {
            do {
                deadline.check();
            } while (!process.waitFor(20, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        }
        deadline.check();
        return process.exitValue();
    }

    @Override
    public synchronized void close() {
        if (!RUNNING.contains(this)) {
            return;
        }
        List<ProcessHandle> family = process.descendants().toList();
        process.toHandle().destroyForcibly();
        family.forEach(ProcessHandle::destroyForcibly);
        try {
            if (SETSID.isPresent()) {
                new ProcessBuilder("sh", "-c", "kill -KILL -" + process.pid())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .onExit()
                        .join();
            }
            process.onExit().join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            RUNNING.remove(this);
        }
    }
}
