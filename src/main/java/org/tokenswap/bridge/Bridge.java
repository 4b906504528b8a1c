package org.tokenswap.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.limit.Workers;

/**
 * Runs requests for a parent process, any number at once. Each message is a line of JSON that starts with the {@code id} of its call.
 * Both ends ship in one wheel, so the messages are no promise.
 *
 * <ul>
 *   <li>In: a {@code command} with its options begins a call, {@code stop} ends it early, and {@code answer} replies to a question.
 *   <li>Out: {@code ask} puts an instance to a function under audit, {@code abandon} takes that back, and {@code exit} ends the call.
 * </ul>
 */
public final class Bridge {
    private static final long PARENT_POLL_MILLIS = 200;

    private final Map<Long, Call> calls = new ConcurrentHashMap<>();
    private final OutputStream out;

    Bridge(OutputStream out) {
        this.out = out;
    }

    /** Takes the process id of the parent. */
    public static void main(String[] args) throws IOException {
        System.setOut(System.err);
        exitAfter(Long.parseLong(args[0]));
        try {
            new Bridge(new FileOutputStream(FileDescriptor.out)).serve(System.in);
        } finally {
            System.exit(0);
        }
    }

    /** The end of the input is not enough, since a fork of the parent may hold the pipe open. */
    private static void exitAfter(long parentId) {
        // A parent in another namespace of process ids cannot be watched.
        ProcessHandle.of(parentId).ifPresent(parent -> {
            var unused = Executors.newSingleThreadScheduledExecutor()
                    .scheduleWithFixedDelay(
                            () -> {
                                if (!parent.isAlive()) {
                                    System.exit(0);
                                }
                            },
                            PARENT_POLL_MILLIS,
                            PARENT_POLL_MILLIS,
                            TimeUnit.MILLISECONDS);
        });
    }

    void serve(InputStream in) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            JsonValue message = JsonInput.tree(new TextRecord("the call", 1, line));
            long id = message.get("id").integer();
            Call running = calls.get(id);
            if (running != null) {
                running.hear(message);
            } else if (message.has("command")) {
                begin(id, message);
            }
        }
    }

    private void begin(long id, JsonValue message) {
        Call call = new Call(members -> send(id, members));
        calls.put(id, call);
        var unused = Workers.start(() -> {
            call.run(message);
            return calls.remove(id);
        });
    }

    private void send(long id, JsonOutput.Members members) {
        byte[] line = JsonOutput.line(json -> {
                    json.writeNumberField("id", id);
                    members.write(json);
                })
                .getBytes(UTF_8);
        synchronized (out) {
            try {
                out.write(line);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
