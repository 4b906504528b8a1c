package org.tokenswap.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/**
 * The results of a long batch, a JSON line per item, from which a killed run goes on. Each line starts with a digest of its
 * item and its exit code, so a file of anything else is recognized and left alone.
 */
public final class Journal implements AutoCloseable {
    private final Path file;
    private final FileChannel channel;
    private final Revisions revisions;
    private final InputStream earlier;
    private final Writer out;
    private long wholeLinesEnd;
    private long wholeLines;
    private boolean replaying = true;
    private boolean foreign;

    /** A line of an earlier run, numbered from 1, and the bytes that it takes. */
    public record Entry(String digest, int exitCode, long line, long offset, long length) {}

    public Journal(Path file, boolean resume) {
        this.file = file;
        if (!resume && Files.exists(file)) {
            throw new InvalidInputException(
                    file + ": the file exists; choose another name, or add --resume if an earlier run wrote it");
        }
        try {
            FileChannel opened = LockedFile.open(file)
                    .orElseThrow(() -> new InvalidInputException(file + ": another run is writing to it"));
            try {
                revisions = new Revisions(file.toRealPath());
                if (opened.size() == 0) {
                    revisions.discard();
                }
                channel = revisions.applyTo(opened);
            } catch (IOException e) {
                opened.close();
                throw e;
            }
        } catch (IOException e) {
            throw FileErrors.describe(file, e);
        }
        earlier = new BufferedInputStream(Channels.newInputStream(channel));
        out = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
    }

    /** Returns the line of the next item. Once that is empty, it stays so, and a half-written line is gone. */
    public synchronized Optional<Entry> recorded(String digest) {
        if (!replaying) {
            return Optional.empty();
        }
        try {
            byte[] expected = ("{\"item\":\"" + digest + "\",\"exit\":").getBytes(UTF_8);
            byte[] found = earlier.readNBytes(expected.length);
            foreign |= !Arrays.equals(found, 0, found.length, expected, 0, found.length);
            if (foreign) {
                throw mismatch();
            }
            int code = 0;
            long length = found.length + 1L;
            int next = earlier.read();
            for (; next >= '0' && next <= '9'; next = earlier.read(), length++) {
                code = 10 * code + next - '0';
            }
            for (; next >= 0 && next != '\n'; length++) {
                next = earlier.read();
            }
            if (next == '\n') {
                Entry entry = new Entry(digest, code, ++wholeLines, wholeLinesEnd, length);
                wholeLinesEnd += length;
                return Optional.of(entry);
            }
            replaying = false;
            channel.truncate(wholeLinesEnd);
            return Optional.empty();
        } catch (IOException e) {
            throw FileErrors.describe(file, e);
        }
    }

    private InvalidInputException mismatch() {
        return new InvalidInputException(
                file + ": it does not hold the results of this command on this input, so it is left as it is");
    }

    /** Tells whether the file has turned out to hold something else. */
    public synchronized boolean isForeign() {
        return foreign;
    }

    public synchronized Row read(Entry entry) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(entry.length));
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, entry.offset + bytes.position()) < 0) {
                    throw new EOFException("it has been cut short");
                }
            }
        } catch (IOException e) {
            throw FileErrors.describe(file, e);
        }
        return Row.parse(new TextRecord(file.toString(), (int) entry.line, new String(bytes.array(), UTF_8)));
    }

    public synchronized void append(String digest, int exitCode, Limits limits, JsonOutput.Members answer)
            throws IOException {
        JsonOutput.line(out, line(digest, exitCode, Optional.of(limits), answer));
        out.flush();
    }

    /** Replaces an open row, at the latest on closing. Entries must come in the order of the file. */
    public synchronized void revise(Entry entry, Row row, Optional<Limits> limits) throws IOException {
        revisions.add(entry.line, JsonOutput.line(line(entry.digest, row.exitCode(), limits, row::writeAnswer)));
    }

    private static JsonOutput.Members line(
            String digest, int exitCode, Optional<Limits> limits, JsonOutput.Members answer) {
        return json -> {
            json.writeStringField("item", digest);
            json.writeNumberField("exit", exitCode);
            if (limits.isPresent()) {
                limits.get().writeIfOpen(json, exitCode);
            }
            answer.write(json);
        };
    }

    @Override
    public synchronized void close() throws IOException {
        try (channel) {
            revisions.applyTo(channel).close();
        }
    }
}
