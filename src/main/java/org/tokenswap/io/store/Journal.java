package org.tokenswap.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.OptionalInt;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.InvalidInputException;

/**
 * The results of a long batch, a JSON line per item, from which a killed run goes on. Each line starts with a digest of its
 * item and its exit code, so a file of anything else is recognized and left alone.
 */
public final class Journal implements AutoCloseable {
    private final Path file;
    private final FileChannel channel;
    private final InputStream earlier;
    private final Writer out;
    private long wholeLinesEnd;
    private boolean replaying = true;
    private boolean foreign;

    public Journal(Path file, boolean resume) {
        this.file = file;
        if (!resume && Files.exists(file)) {
            throw new InvalidInputException(file + ": the file exists; add --resume to go on with it");
        }
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new InvalidInputException(file + ": another run is writing to it");
            }
        } catch (IOException e) {
            throw FileErrors.describe(file, e);
        }
        earlier = new BufferedInputStream(Channels.newInputStream(channel));
        out = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
    }

    /** Returns the recorded exit code of the next item. Once that is empty, it stays so, and a half-written line is gone. */
    public synchronized OptionalInt recorded(String digest) {
        if (!replaying) {
            return OptionalInt.empty();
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
                wholeLinesEnd += length;
                return OptionalInt.of(code);
            }
            replaying = false;
            channel.truncate(wholeLinesEnd);
            return OptionalInt.empty();
        } catch (IOException e) {
            throw FileErrors.describe(file, e);
        }
    }

    private InvalidInputException mismatch() {
        return new InvalidInputException(
                file + ": it does not hold the results of this command on this input, so it is left as it is");
    }

    public synchronized void append(String digest, int exitCode, JsonOutput.Members members) throws IOException {
        JsonOutput.line(out, json -> {
            json.writeStringField("item", digest);
            json.writeNumberField("exit", exitCode);
            members.write(json);
        });
        out.flush();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
