package org.tokenswap.sweep;

import java.io.File;
import java.io.IOException;
import org.tokenswap.batch.LockedFile;
import org.tokenswap.model.InvalidInputException;

/** The refusal of a folder in which another sweep is running. */
public final class FolderInUse {
    /** Spark and Hadoop pass over names with an underscore when they read a folder. */
    public static final String WORK = "_tokenswap-work";

    public static final String LOCK = "lock";

    private FolderInUse() {}

    public static InvalidInputException refusal(String folder) {
        return new InvalidInputException(
                folder + ": another sweep is running in this folder; wait for it, or name another with --out");
    }

    /** Looks at a local folder without Hadoop, which takes seconds to load. The lock that counts is taken later. */
    public static void refuseEarly(String folder) {
        File lock = new File(folder, WORK + "/" + LOCK);
        try {
            if (lock.isFile()) {
                LockedFile.open(lock.toPath())
                        .orElseThrow(() -> refusal(folder))
                        .close();
            }
        } catch (IOException e) {
            // Taking the lock meets the same fault, and deals with it.
        }
    }
}
