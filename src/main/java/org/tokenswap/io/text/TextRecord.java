package org.tokenswap.io.text;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tokenswap.model.InvalidInputException;

/** A piece of a file, with the number of its first line. */
public record TextRecord(String file, int line, String text) implements Located {
    private static final Pattern LEADING_COMMENTS = Pattern.compile("\\A(?:\\s++|(?:#|//).*+|/\\*(?s:.*?)\\*/)*+");

    public static void requireLength(String file, CharSequence text) {
        if (text.length() > LineReader.MAX_LENGTH) {
            throw new InvalidInputException(
                    file + ": longer than the limit of " + LineReader.MAX_LENGTH + " characters");
        }
    }

    @Override
    public String place() {
        return file + ":" + line;
    }

    /** Names a record that has no name of its own, after its file and line. */
    public String defaultName() {
        return file.substring(file.lastIndexOf(File.separatorChar) + 1) + ":" + line;
    }

    /** Returns the record from its first line that is neither blank nor a comment. */
    public TextRecord withoutLeadingComments() {
        Matcher comment = LEADING_COMMENTS.matcher(text);
        String skipped = comment.lookingAt() ? comment.group() : "";
        return new TextRecord(
                file, line + (int) skipped.chars().filter(c -> c == '\n').count(), text.substring(skipped.length()));
    }

    /** Returns the lines, stripped of spaces. */
    public List<TextRecord> lines() {
        List<TextRecord> lines = new ArrayList<>();
        text.lines().forEach(each -> lines.add(new TextRecord(file, line + lines.size(), each.strip())));
        return lines;
    }

    public InvalidInputException expected(String meaning) {
        return fault("expected " + meaning + ", found " + Names.excerpt(text.strip()));
    }

    public boolean isJson() {
        return text.stripLeading().startsWith("{");
    }
}
