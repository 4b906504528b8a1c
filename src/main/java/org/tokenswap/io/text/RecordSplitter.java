package org.tokenswap.io.text;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;

/**
 * Cuts a file into records without parsing them, so that a broken line of a batch spoils no other. A JSON object ends
 * with its last bracket, or where a line starts with a new one. A file that does not start with an object is one record
 * of plain text, up to the first line that does.
 */
final class RecordSplitter {
    /** An edge of a boOX file, which starts no JSON object. */
    private static final Pattern BRACED_PAIR = Pattern.compile("\\{\\s*\\d+\\s*,.*");

    private final String file;
    private final Consumer<TextRecord> consumer;
    private final StringBuilder text = new StringBuilder();
    private int firstLine;
    private int depth;
    private boolean plainText;
    private boolean seenRecord;
    /** A line that starts with a brace after a colon: a key's value, or the next record after a truncated one. */
    private @Nullable TextRecord doubtful;

    private int doubtfulAt;

    RecordSplitter(String file, Consumer<TextRecord> consumer) {
        this.file = file;
        this.consumer = consumer;
    }

    void split(LineReader lines) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String content = line.strip();
            if (content.isEmpty() || content.startsWith("#") || content.startsWith("//")) {
                text.append(text.isEmpty() ? "" : "\n");
                continue;
            }
            if (line.startsWith("{")
                    && !text.isEmpty()
                    && !(plainText && BRACED_PAIR.matcher(content).matches())) {
                if (doubtful == null && !plainText && lastCharacter() == ':') {
                    doubtful = new TextRecord(file, lines.lineNumber(), line);
                    doubtfulAt = text.length();
                } else if (lastCharacter() != ':') {
                    flushBroken();
                }
            }
            if (text.isEmpty()) {
                firstLine = lines.lineNumber();
                plainText = !seenRecord && !content.startsWith("{");
            }
            text.append(line).append('\n');
            TextRecord.requireLength(file, text);
            trackDepth(line);
            if (depth <= 0 && !plainText) {
                lines.continueAsBatch();
                emit(text.toString());
            }
        }
        flushBroken();
        if (!seenRecord) {
            throw new InvalidInputException(file + ": the file is empty");
        }
    }

    private char lastCharacter() {
        int last = text.length() - 1;
        while (Character.isWhitespace(text.charAt(last)) && last > 0) {
            last--;
        }
        return text.charAt(last);
    }

    private void trackDepth(String line) {
        boolean inString = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (inString) {
                i += c == '\\' ? 1 : 0;
                inString = c != '"';
            } else if (c == '{' || c == '[') {
                depth++;
            } else if (c == '}' || c == ']') {
                depth--;
            } else if (line.startsWith("//", i)) {
                return;
            } else {
                inString = c == '"';
            }
        }
    }

    private void flushBroken() {
        TextRecord next = doubtful;
        if (next != null
                && (next.text().stripTrailing().endsWith("}")
                        || text.substring(doubtfulAt).strip().equals(next.text().strip()))) {
            String rest = text.substring(doubtfulAt + next.text().length());
            emit(text.substring(0, doubtfulAt));
            consumer.accept(next);
            if (!rest.isBlank()) {
                consumer.accept(new TextRecord(file, next.line(), rest).withoutLeadingComments());
            }
        } else if (!text.isEmpty()) {
            emit(text.toString());
        }
    }

    private void emit(String record) {
        text.setLength(0);
        text.trimToSize();
        depth = 0;
        doubtful = null;
        seenRecord = true;
        consumer.accept(new TextRecord(file, firstLine, record));
    }
}
