package org.tokenswap.batch;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** Opens files under the system's lock, which ends with its process however that ends. */
public final class LockedFile {
    private LockedFile() {}

    /** Opens or creates a file. Returns empty if another run has it. */
    public static Optional<FileChannel> open(Path file) throws IOException {
        Optional<Object> before = identity(file);
        FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
        boolean held = false;
        try {
            // The last holder may have replaced or removed the file between the opening and the lock.
            held = channel.tryLock() != null
                    && Files.exists(file)
                    && (before.isEmpty() || before.equals(identity(file)));
            return held ? Optional.of(channel) : Optional.empty();
        } catch (OverlappingFileLockException e) {
            return Optional.empty();
        } finally {
            if (!held) {
                channel.close();
            }
        }
    }

    private static Optional<Object> identity(Path file) throws IOException {
        try {
            return Optional.ofNullable(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }
}
