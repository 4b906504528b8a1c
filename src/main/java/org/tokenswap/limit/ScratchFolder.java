package org.tokenswap.limit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;

/** A folder that is deleted, with all in it, when it is closed. */
public record ScratchFolder(Path path) implements AutoCloseable {
    public static ScratchFolder temporary() throws IOException {
        return new ScratchFolder(Files.createTempDirectory("tokenswap-"));
    }

    /** Makes a hidden folder in {@code parent}, from which files can be moved into place atomically. */
    public static ScratchFolder in(Path parent) throws IOException {
        // A temporary directory would be private, and stay so after the move.
        return new ScratchFolder(Files.createDirectory(parent.resolve(".incomplete-" + UUID.randomUUID())));
    }

    @Override
    public void close() {
        delete(path.toFile());
    }

    /** Tolerates files that an abandoned solver is still adding or removing. */
    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(ScratchFolder::delete);
        }
        file.delete();
    }
}
