package org.tokenswap.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.InvalidInputException;

/** Writes a file so that a reader, or a kill, finds the old content or the new and never a part. */
public final class AtomicFile {
    /** Writes the content. */
    public interface Content {
        void write(Writer out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new InvalidInputException(file + ": not a plain file, so it is not replaced");
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path partial = target.resolveSibling(".incomplete-" + UUID.randomUUID());
            try {
                try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(partial), UTF_8))) {
                    content.write(out);
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw FileErrors.describe(file, e);
        }
    }
}
