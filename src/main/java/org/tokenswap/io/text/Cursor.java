package org.tokenswap.io.text;

import org.tokenswap.model.InvalidInputException;

/** A position in a text, for the parsers that descend recursively. It knows its line, and limits their depth. */
public final class Cursor implements Located {
    public static final int MAX_NESTING = 200;

    private final TextRecord record;
    private final String text;
    private final String language;
    private int position;
    private int depth;
    private int countedUpTo;
    private int line;

    public Cursor(TextRecord record, String language) {
        this.record = record;
        this.text = record.text();
        this.language = language;
        this.line = record.line();
    }

    /** Skips space and comments, and returns the next character without taking it, or 0 at the end. */
    public char peek() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (isSpace(c)) {
                position++;
            } else if (c == '#' || (c == '/' && text.startsWith("//", position))) {
                int end = text.indexOf('\n', position);
                position = end < 0 ? text.length() : end;
            } else if (c == '/' && text.startsWith("/*", position)) {
                position += 2;
                until("*/", "a comment");
            } else {
                return c;
            }
        }
        return 0;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    public boolean atEnd() {
        return peek() == 0 && position == text.length();
    }

    /** Tells whether this character comes next, with no space before it. */
    public boolean touches(char c) {
        return position < text.length() && text.charAt(position) == c;
    }

    public boolean sees(String symbol) {
        return peek() != 0 && text.startsWith(symbol, position);
    }

    public boolean take(String symbol) {
        boolean seen = sees(symbol);
        position += seen ? symbol.length() : 0;
        return seen;
    }

    public void require(String symbol) {
        if (!take(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    /** Takes letters, digits, underscores, anything beyond ASCII and the given characters; possibly none. */
    public String word(String others) {
        peek();
        int start = position;
        while (position < text.length()) {
            char c = text.charAt(position);
            if (!(c == '_' || (c < 128 ? Character.isLetterOrDigit(c) : !isSpace(c)) || others.indexOf(c) >= 0)) {
                break;
            }
            position++;
        }
        return text.substring(start, position);
    }

    /** Takes the next character, whatever it is, inside something that must still be closed. */
    public char raw(String unclosed) {
        if (position == text.length()) {
            throw fault(unclosed + " is never closed");
        }
        return text.charAt(position++);
    }

    /** Returns the text up to a closing symbol, and takes both. */
    public String until(String closing, String unclosed) {
        int end = text.indexOf(closing, position);
        if (end < 0) {
            throw fault(unclosed + " is never closed");
        }
        String content = text.substring(position, end);
        position = end + closing.length();
        return content;
    }

    /** Takes a string in the quotes that come next. A backslash hides a quote, and stays in the result. */
    public String quoted() {
        char quote = peek();
        int start = ++position;
        for (char c = raw("a quote"); c != quote; c = raw("a quote")) {
            if (c == '\\') {
                raw("a quote");
            }
        }
        return text.substring(start, position - 1);
    }

    public void descend() {
        if (++depth > MAX_NESTING) {
            throw fault("nesting past the limit of " + MAX_NESTING);
        }
    }

    public void ascend() {
        depth--;
    }

    /** Takes the next character if it is one of these. */
    public void skipAnyOf(String separators) {
        boolean present = separators.indexOf(peek()) >= 0;
        position += present ? 1 : 0;
    }

    public int line() {
        // A fault at the very end belongs to the last line, not to the one after it.
        for (; countedUpTo < Math.min(position, text.length() - 1); countedUpTo++) {
            line += text.charAt(countedUpTo) == '\n' ? 1 : 0;
        }
        return line;
    }

    public InvalidInputException expected(String what) {
        String found = atEnd()
                ? "the end"
                : Names.excerpt(text.substring(position, Math.min(text.length(), position + 20))
                        .lines()
                        .findFirst()
                        .orElse(""));
        return fault("expected " + what + ", found " + found);
    }

    @Override
    public String place() {
        return record.file() + ":" + line() + ": cannot read this " + language;
    }
}
