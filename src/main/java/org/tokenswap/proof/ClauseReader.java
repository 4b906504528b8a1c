package org.tokenswap.proof;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads clauses from a stream, as DIMACS text or in binary DRAT. Anything malformed is a {@link Rejection}. */
public final class ClauseReader {
    private static final int END = -1;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final boolean binary;
    private int position;
    private int filled;
    private int[] literals = new int[16];

    /** Text has no zero byte, while each binary clause ends in one. */
    public ClauseReader(InputStream in) throws IOException {
        this.in = in;
        filled = in.readNBytes(buffer, 0, buffer.length);
        binary = IntStream.range(0, filled).anyMatch(i -> buffer[i] == 0);
    }

    public boolean isBinary() {
        return binary;
    }

    private int peek() throws IOException {
        if (position == filled) {
            position = 0;
            filled = in.readNBytes(buffer, 0, buffer.length);
        }
        return filled == 0 ? END : buffer[position] & 0xff;
    }

    private int take() throws IOException {
        int next = peek();
        position += next == END ? 0 : 1;
        return next;
    }

    private static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\r' || c == '\t';
    }

    /** In text, skips spaces and comments. Returns the next byte without taking it. */
    private int peekContent() throws IOException {
        for (boolean comment = false; !binary && peek() != END; take()) {
            comment = comment ? peek() != '\n' : peek() == 'c';
            if (!comment && !isSpace(peek())) {
                break;
            }
        }
        return peek();
    }

    public boolean atEnd() throws IOException {
        return peekContent() == END;
    }

    /** Takes the letters of a word if the first of them comes next. */
    public boolean takeWord(String word) throws IOException {
        if (peekContent() != word.charAt(0)) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            Rejection.require(take() == word.charAt(i), "a word is malformed");
        }
        return true;
    }

    public int[] clause() throws IOException {
        int size = 0;
        for (int literal = number(); literal != 0; literal = number()) {
            if (size == literals.length) {
                literals = Arrays.copyOf(literals, 2 * size);
            }
            literals[size++] = literal;
        }
        return Arrays.copyOf(literals, size);
    }

    int number() throws IOException {
        Rejection.require(!atEnd(), "the file ends inside a clause");
        return binary ? binaryNumber() : textNumber();
    }

    private int textNumber() throws IOException {
        int sign = takeWord("-") ? -1 : 1;
        long value = 0;
        do {
            int digit = take() - '0';
            Rejection.require(digit >= 0 && digit <= 9, "a number is malformed");
            value = 10 * value + digit;
            Rejection.require(value <= Integer.MAX_VALUE, "a number overflows");
        } while (peek() != END && !isSpace(peek()));
        return sign * (int) value;
    }

    /** Seven bits a byte, lowest first, of twice the variable plus the sign. */
    private int binaryNumber() throws IOException {
        long code = 0;
        int next = 0x80;
        for (int shift = 0; next >= 0x80; shift += 7) {
            next = take();
            Rejection.require(next != END, "the file ends inside a clause");
            code |= (long) (next & 0x7f) << shift;
            Rejection.require(shift < 32 && code >>> 32 == 0, "a number overflows");
        }
        return (int) (code % 2 == 0 ? code / 2 : -(code / 2));
    }
}
