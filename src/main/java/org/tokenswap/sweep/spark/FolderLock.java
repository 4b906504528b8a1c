package org.tokenswap.sweep.spark;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Optional;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.tokenswap.batch.LockedFile;
import org.tokenswap.sweep.FolderInUse;

/** Keeps a second sweep out of a folder, by the system's lock where there is one, and else by a {@link Lease}. */
final class FolderLock {
    static final String LEASE = "lease";

    private FolderLock() {}

    /** Returns what releases the lock and removes its file, or nothing if another sweep has it. */
    static Optional<Closeable> acquire(FileSystem files, Path work) throws IOException {
        files.mkdirs(work);
        if (files instanceof RawLocalFileSystem local) {
            java.nio.file.Path file =
                    local.pathToFile(new Path(work, FolderInUse.LOCK)).toPath();
            try {
                return LockedFile.open(file).map(channel -> () -> release(file, channel));
            } catch (IOException e) {
                // Some network file systems have no locks. Any other fault meets the lease too.
                Files.deleteIfExists(file);
            }
        }
        return Lease.acquire(files, new Path(work, LEASE));
    }

    private static void release(java.nio.file.Path file, FileChannel channel) throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
        }
    }
}
