package org.tokenswap.io.input;

import java.util.function.Consumer;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/** Cuts OpenQASM into statements, without their comments. A definition with its body is one statement. */
final class QasmStatements {
    private QasmStatements() {}

    /** Passes on each statement with the line where it starts, and with single blanks between its words. */
    static void forEach(TextRecord file, Consumer<TextRecord> consumer) {
        String text = file.text();
        StringBuilder statement = new StringBuilder();
        int line = file.line();
        int firstLine = line;
        int depth = 0;
        for (int at = 0; at < text.length(); ) {
            firstLine = statement.isEmpty() ? line : firstLine;
            char next = text.charAt(at);
            int end = pieceEnd(text, at);
            if (end < 0) {
                throw new InvalidInputException(file.file() + ":" + line + ": this comment or string does not end");
            }
            if (Character.isWhitespace(next) || (next == '/' && end > at + 1)) {
                statement.append(statement.isEmpty() || statement.charAt(statement.length() - 1) == ' ' ? "" : " ");
            } else if (next != ';' || depth > 0) {
                statement.append(text, at, end);
            }
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            if ((next == ';' || next == '}') && depth <= 0 && !statement.isEmpty()) {
                consumer.accept(new TextRecord(
                        file.file(), firstLine, statement.toString().strip()));
                statement.setLength(0);
            }
            for (; at < end; at++) {
                line += text.charAt(at) == '\n' ? 1 : 0;
            }
        }
        if (!statement.isEmpty()) {
            throw new InvalidInputException(file.file() + ":" + firstLine + ": "
                    + Names.excerpt(statement.toString().strip()) + " does not end");
        }
    }

    /** Returns the end of a comment, a string or a single character, or -1 if it has none. */
    private static int pieceEnd(String text, int at) {
        if (text.startsWith("//", at)) {
            int end = text.indexOf('\n', at);
            return end < 0 ? text.length() : end;
        } else if (text.startsWith("/*", at)) {
            int end = text.indexOf("*/", at + 2);
            return end < 0 ? -1 : end + 2;
        } else if (text.charAt(at) == '"') {
            int end = text.indexOf('"', at + 1);
            return end < 0 ? -1 : end + 1;
        }
        return at + 1;
    }
}
