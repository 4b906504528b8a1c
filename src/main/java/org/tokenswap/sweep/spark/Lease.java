package org.tokenswap.sweep.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;

/** A lock for file systems that have none: a file that names its owner, who rewrites it as a sign of life. */
final class Lease implements Closeable {
    private static final Duration BEAT = Duration.ofSeconds(1);

    /** So long without a sign of life, an owner on another machine counts as dead. */
    private static final Duration SILENCE = Duration.ofSeconds(8);

    /** As {@code 123@host}. */
    private static final String SELF = ManagementFactory.getRuntimeMXBean().getName();

    private final FileSystem files;
    private final Path file;
    private long beats;
    private boolean released;

    private Lease(FileSystem files, Path file) {
        this.files = files;
        this.file = file;
    }

    static Optional<Closeable> acquire(FileSystem files, Path file) throws IOException {
        Optional<String> found = read(files, file);
        if (found.isPresent()) {
            if (!endedOnThisMachine(found.get()) && changes(files, file, found.get())) {
                return Optional.empty();
            }
            files.delete(file, false);
        }
        Lease lease = new Lease(files, file);
        try {
            lease.write(false);
        } catch (FileAlreadyExistsException e) {
            return Optional.empty();
        }
        var unused = Workers.start(lease::beatUntilReleased);
        return Optional.of(lease);
    }

    private static Optional<String> read(FileSystem files, Path file) throws IOException {
        try (InputStream in = files.open(file)) {
            return Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (FileNotFoundException e) {
            return Optional.empty();
        }
    }

    private static boolean endedOnThisMachine(String content) {
        String[] words = content.split("[@ ]", -1);
        return words.length == 3
                && SELF.endsWith("@" + words[1])
                && words[0].matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(words[0])).isEmpty();
    }

    private static boolean changes(FileSystem files, Path file, String content) throws IOException {
        for (Deadline silence = Deadline.after(SILENCE); !silence.expired(); ) {
            LockSupport.parkNanos(BEAT.toNanos() / 10);
            Optional<String> now = read(files, file);
            if (!now.equals(Optional.of(content))) {
                return now.isPresent();
            }
        }
        return false;
    }

    private void write(boolean overwrite) throws IOException {
        try (OutputStream out = files.create(file, overwrite)) {
            out.write((SELF + " " + beats++).getBytes(UTF_8));
        }
    }

    private boolean beatUntilReleased() {
        do {
            LockSupport.parkNanos(BEAT.toNanos());
        } while (beat());
        return true;
    }

    private synchronized boolean beat() {
        try {
            if (!released) {
                write(true);
            }
        } catch (IOException e) {
            // The next beat tries again, and a lasting fault stops the sweep's own writes.
        }
        return !released;
    }

    @Override
    public synchronized void close() throws IOException {
        released = true;
        files.delete(file, false);
    }
}
