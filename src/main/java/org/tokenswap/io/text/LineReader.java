package org.tokenswap.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;

/**
 * The one place where bytes become text. It honors byte-order marks, recognizes UTF-16 without one, and takes any line
 * ending. Bytes that are not UTF-8 are read as Windows-1252, with a warning, unless a character set was named.
 */
public final class LineReader implements AutoCloseable {
    /** The longest line, and the longest JSON object, in characters. */
    static final int MAX_LENGTH = 500_000_000;

    private final Source source;
    private final Reader reader;
    /** Whether the reader passes bytes through, to be decoded line by line. */
    private final boolean undecoded;

    private final char[] buffer = new char[1 << 16];
    private int position;
    private int filled;
    private boolean afterCarriageReturn;
    private boolean warned;
    private boolean isBatch;
    private int lineNumber;

    LineReader(Source source, InputStream bytes) throws IOException {
        this.source = source;
        PushbackInputStream stream = new PushbackInputStream(bytes, 4);
        byte[] start = stream.readNBytes(4);
        stream.unread(start);
        Charset charset = markedCharset(start).or(source::charset).orElse(null);
        undecoded = charset == null;
        reader = new InputStreamReader(stream, (charset == null ? StandardCharsets.ISO_8859_1 : charset).newDecoder());
    }

    private static Optional<Charset> markedCharset(byte[] start) {
        String hex = HexFormat.of().formatHex(start);
        if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        } else if (start.length >= 2 && (start[0] == 0) != (start[1] == 0)) {
            return Optional.of(start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return hex.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
    }

    /** Says that each further line stands alone, so that binary data is a fault of its line and not of the file. */
    public void continueAsBatch() {
        isBatch = true;
    }

    /** Returns the number of the line that was read last, from 1. */
    public int lineNumber() {
        return lineNumber;
    }

    /** Returns the next line without its ending, or null at the end. */
    public @Nullable String next() {
        try {
            String line = readRaw();
            if (line == null) {
                return null;
            }
            lineNumber++;
            line = undecoded ? decode(line) : line;
            // Joined files keep a mark at the start of each part, and text from a wiki keeps its code fence.
            return line.startsWith("```") ? "" : line.startsWith("\uFEFF") ? line.substring(1) : line;
        } catch (CharacterCodingException e) {
            throw new InvalidInputException(source.name() + ": the bytes do not fit the file's character set");
        } catch (IOException e) {
            throw FileErrors.describe(source.name(), e);
        }
    }

    private @Nullable String readRaw() throws IOException {
        StringBuilder line = new StringBuilder();
        while (true) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, reader.read(buffer));
                if (filled == 0) {
                    return line.isEmpty() ? null : line.toString();
                }
            }
            position += afterCarriageReturn && buffer[position] == '\n' ? 1 : 0;
            afterCarriageReturn = false;
            int start = position;
            position = endOfLine(start);
            line.append(buffer, start, position - start);
            if (line.length() > MAX_LENGTH) {
                throw fault("the line is longer than the limit of " + MAX_LENGTH + " characters");
            }
            if (position < filled) {
                afterCarriageReturn = buffer[position++] == '\r';
                return line.toString();
            }
        }
    }

    private int endOfLine(int from) {
        for (int i = from; i < filled; i++) {
            if (buffer[i] == '\n' || buffer[i] == '\r') {
                return i;
            } else if (buffer[i] == 0 && !isBatch) {
                throw fault("this is binary data, not text");
            }
        }
        return filled;
    }

    private InvalidInputException fault(String cause) {
        return new InvalidInputException(source.name() + ":" + (lineNumber + 1) + ": " + cause);
    }

    private String decode(String raw) {
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        String lenient = new String(bytes, UTF_8);
        if (lenient.indexOf('\uFFFD') < 0) {
            return lenient;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.reset().decode(in, out, true).isError()) {
            byte single = in.get();
            char letter = new String(new byte[] {single}, Charset.forName("windows-1252")).charAt(0);
            // Five bytes are undefined there. As on Windows, each keeps its own code, or names that differ would merge.
            out.put(letter == '\uFFFD' ? (char) (single & 0xFF) : letter);
            if (!warned) {
                warned = true;
                source.warn(lineNumber, "not UTF-8, so read as Windows-1252; name another code page with --charset");
            }
        }
        return out.flip().toString();
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw FileErrors.describe(source.name(), e);
        }
    }
}
