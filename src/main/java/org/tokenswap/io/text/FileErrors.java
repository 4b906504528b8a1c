package org.tokenswap.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.tokenswap.model.InvalidInputException;

/** Failures of the file system, in users' words. */
public final class FileErrors {
    private FileErrors() {}

    public static InvalidInputException describe(Object file, IOException e) {
        String cause;
        if (e instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            cause = "a file is in the way";
        } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
            cause = failure.getReason();
        } else {
            cause = e.getMessage();
        }
        return new InvalidInputException(file + ": " + cause);
    }

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(name + ": not a file name: " + e.getReason());
        }
    }
}
