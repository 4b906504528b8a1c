package org.tokenswap.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses the JSON of a certificate's folder, and nothing that a person, or a parser that keeps 64-bit integers and all of a
 * string, could take differently: UTF-8 without a
 * mark, one object, keys of small letters and underscores that do not repeat, and numbers without exponents.
 */
final class StrictJson {
    private static final int MAX_NESTING = 200;
    private static final int MAX_DIGITS = 400;
    private static final Pattern KEY = Pattern.compile("[a-z_]+");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?");

    private final String file;
    private final String text;
    private int position;

    private StrictJson(String file, String text) {
        this.file = file;
        this.text = text;
    }

    static StrictObject parse(String file, byte[] bytes) {
        StrictJson parser;
        try {
            parser = new StrictJson(
                    file, UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            throw new Rejection(file + " is not UTF-8");
        }
        StrictObject root = parser.object(1);
        parser.skipSpace();
        parser.require(parser.position == parser.text.length(), "the end after one object");
        return root;
    }

    private void require(boolean condition, String expected) {
        if (!condition) {
            throw new Rejection(file + ": expected " + expected + " at character " + (position + 1));
        }
    }

    private void skipSpace() {
        while (position < text.length() && " \t\r\n".indexOf(text.charAt(position)) >= 0) {
            position++;
        }
    }

    private boolean take(String symbol) {
        skipSpace();
        boolean present = text.startsWith(symbol, position);
        position += present ? symbol.length() : 0;
        return present;
    }

    private StrictObject object(int depth) {
        require(take("{"), "an object");
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (!take("}")) {
            require(members.isEmpty() || take(","), "',' or '}'");
            require(take("\""), "a key");
            int end = text.indexOf('"', position);
            String key = end < 0 ? "" : text.substring(position, end);
            require(KEY.matcher(key).matches() && !members.containsKey(key), "a new key of small letters");
            position = end + 1;
            require(take(":"), "':'");
            members.put(key, value(depth + 1));
        }
        return new StrictObject(file, members);
    }

    private @Nullable Object value(int depth) {
        require(depth <= MAX_NESTING, "no nesting past " + MAX_NESTING);
        if (take("[")) {
            List<@Nullable Object> items = new ArrayList<>();
            while (!take("]")) {
                require(items.isEmpty() || take(","), "',' or ']'");
                items.add(value(depth + 1));
            }
            return items;
        } else if (take("\"")) {
            return string();
        } else if (take("null")) {
            return null;
        } else if (take("true")) {
            return true;
        } else if (take("false")) {
            return false;
        }
        return text.startsWith("{", position) ? object(depth) : number();
    }

    private Object number() {
        int start = position;
        while (position < text.length() && "-.0123456789".indexOf(text.charAt(position)) >= 0) {
            position++;
        }
        String digits = text.substring(start, position);
        require(digits.length() <= MAX_DIGITS && NUMBER.matcher(digits).matches() && !digits.equals("-0"), "a value");
        BigDecimal number = new BigDecimal(digits);
        return number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE
                ? (Object) number.longValueExact()
                : number;
    }

    private String string() {
        StringBuilder string = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            string.append(c == '\\' ? escaped() : c);
        }
        return string.toString();
    }

    private char next() {
        require(position < text.length() && text.charAt(position) >= ' ', "a closing quote");
        return text.charAt(position++);
    }

    private char escaped() {
        char letter = next();
        if (letter != 'u') {
            require("\"\\/bfnrt".indexOf(letter) >= 0, "an escape");
            return "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(letter));
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            char digit = next();
            require(HexFormat.isHexDigit(digit), "a hexadecimal digit");
            code = 16 * code + HexFormat.fromHexDigit(digit);
        }
        return (char) code;
    }
}
