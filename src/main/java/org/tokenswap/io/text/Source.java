package org.tokenswap.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Somewhere to read text from.
 *
 * @param name what messages call it
 * @param charset the character set of a file that does not mark its own
 */
public record Source(String name, Opener opener, Optional<Charset> charset, Consumer<String> warnings) {
    /** Opens the bytes. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Source of(Path file) {
        return new Source(file.toString(), () -> Files.newInputStream(file), Optional.empty(), Source::log);
    }

    public static Source ofText(String name, String text) {
        return new Source(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)), Optional.empty(), Source::log);
    }

    private static void log(String warning) {
        System.getLogger("org.tokenswap").log(System.Logger.Level.WARNING, warning);
    }

    public LineReader lines() {
        try {
            return new LineReader(this, opener.open());
        } catch (IOException e) {
            throw FileErrors.describe(name, e);
        }
    }

    /** Reads everything, with a line feed after each line. */
    public TextRecord whole() {
        StringBuilder text = new StringBuilder();
        try (LineReader lines = lines()) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                text.append(line).append('\n');
                TextRecord.requireLength(name, text);
            }
        }
        return new TextRecord(name, 1, text.toString());
    }

    /** Passes on each JSON object as soon as it is complete. A source with none is an error. */
    public void forEachRecord(Consumer<TextRecord> consumer) {
        try (LineReader lines = lines()) {
            new RecordSplitter(name, consumer).split(lines);
        }
    }

    void warn(int line, String warning) {
        warnings.accept(name + ":" + line + ": " + warning);
    }
}
