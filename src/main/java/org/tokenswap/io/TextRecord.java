package org.tokenswap.io;

import java.io.File;
import org.tokenswap.model.InvalidInputException;

/** A piece of a file, with the number of its first line. */
public record TextRecord(String file, int line, String text) {
    static void requireLength(String file, CharSequence text) {
        if (text.length() > LineReader.MAX_LENGTH) {
            throw new InvalidInputException(
                    file + ": longer than the limit of " + LineReader.MAX_LENGTH + " characters");
        }
    }

    public String place() {
        return file + ":" + line;
    }

    /** Names a record that has no name of its own, after its file and line. */
    public String defaultName() {
        return file.substring(file.lastIndexOf(File.separatorChar) + 1) + ":" + line;
    }

    public boolean isJson() {
        return text.stripLeading().startsWith("{");
    }
}
