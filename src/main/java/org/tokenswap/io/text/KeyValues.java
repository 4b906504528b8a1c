package org.tokenswap.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A list of keys, each with a word, a string or another such list: the syntax of both GML and the text form of protocol buffers.
 *
 * @param text the value, or empty for a list
 */
public record KeyValues(String file, int line, String key, String text, List<KeyValues> children) implements Located {
    /** Reads a text whose lists are in the two given brackets. In GML, a backslash is an ordinary character. */
    public static KeyValues parse(TextRecord record, String language, String brackets) {
        Cursor cursor = new Cursor(record, language);
        return new KeyValues(record.file(), record.line(), "", "", list(cursor, record.file(), brackets, true));
    }

    private static List<KeyValues> list(Cursor cursor, String file, String brackets, boolean outermost) {
        cursor.descend();
        List<KeyValues> entries = new ArrayList<>();
        while (outermost ? !cursor.atEnd() : !cursor.take(brackets.substring(1))) {
            String key = cursor.word(".-");
            if (key.isEmpty()) {
                throw cursor.expected(outermost ? "a key" : "a key or '" + brackets.charAt(1) + "'");
            }
            int line = cursor.line();
            cursor.skipAnyOf(":");
            if (cursor.take(brackets.substring(0, 1))) {
                entries.add(new KeyValues(file, line, key, "", list(cursor, file, brackets, false)));
            } else if (cursor.take("[")) {
                // Protocol buffers may gather the values of a repeated key.
                while (!cursor.take("]")) {
                    entries.add(
                            cursor.take("{")
                                    ? new KeyValues(file, line, key, "", list(cursor, file, brackets, false))
                                    : new KeyValues(file, line, key, scalar(cursor, true), List.of()));
                    cursor.skipAnyOf(",");
                }
            } else {
                entries.add(new KeyValues(file, line, key, scalar(cursor, brackets.startsWith("{")), List.of()));
            }
            cursor.skipAnyOf(",;");
        }
        cursor.ascend();
        return entries;
    }

    private static String scalar(Cursor cursor, boolean escapes) {
        if (escapes && (cursor.peek() == '"' || cursor.peek() == '\'')) {
            return cursor.quoted();
        } else if (cursor.take("\"")) {
            String text = cursor.until("\"", "a quote");
            // Some writers of GML escape a quote all the same; then the string goes on right after it.
            while (text.endsWith("\\") && !cursor.touches(' ') && !cursor.touches('\n')) {
                text = text.substring(0, text.length() - 1) + '"' + cursor.until("\"", "a quote");
            }
            return text;
        }
        String word = cursor.word(".+-");
        if (word.isEmpty()) {
            throw cursor.expected("a value");
        }
        return word;
    }

    /** Returns the children with a key, in any letter case. */
    public List<KeyValues> all(String wanted) {
        return children.stream()
                .filter(child -> child.key.equalsIgnoreCase(wanted))
                .toList();
    }

    /** Returns the value of a key that may occur once. */
    public Optional<String> value(String wanted) {
        List<KeyValues> found = all(wanted);
        if (found.size() > 1) {
            throw found.get(1).fault("repeated key '" + wanted + "'");
        }
        return found.stream().map(KeyValues::text).findFirst();
    }

    @Override
    public String place() {
        return file + ":" + line;
    }
}
