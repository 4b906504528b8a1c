package org.tokenswap.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.text.Cursor;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/** A streaming JSON parser whose every complaint has a file, a line and a cause. */
public final class JsonInput {

    public static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Cursor.MAX_NESTING)
                    .build())
            .build();

    /** Reads a value, with the parser on its first token. */
    public interface Reading<T> {
        T read(JsonParser parser) throws IOException;
    }

    private JsonInput() {}

    /** Reads a record that holds exactly one value. */
    public static <T> T read(TextRecord record, Reading<T> reading) {
        try (JsonParser parser = FACTORY.createParser(record.text().stripTrailing())) {
            try {
                parser.nextToken();
                T value = reading.read(parser);
                if (parser.nextToken() != null) {
                    throw new InvalidInputException("more follows the JSON value; write one per line");
                }
                return value;
            } catch (InvalidInputException e) {
                throw e.at(place(record, parser.currentLocation()));
            } catch (JsonProcessingException e) {
                JsonLocation location = parser.currentLocation();
                throw new InvalidInputException("%s: invalid JSON near column %d: %s"
                        .formatted(place(record, location), location.getColumnNr(), cause(e)));
            }
        } catch (IOException e) {
            throw FileErrors.describe(record.place(), e);
        }
    }

    private static String place(TextRecord record, JsonLocation location) {
        return record.file() + ":" + (record.line() + Math.max(0, location.getLineNr() - 1));
    }

    /** Jackson's message, without its hints about its own settings. */
    private static String cause(JsonProcessingException e) {
        return e.getOriginalMessage()
                .replaceFirst("(?s) \\((start marker|for \\w+ starting) at .*|: enable `.*", "")
                .replaceFirst(", from `[^`]*`", "")
                .replace("Duplicate field", "repeated key");
    }

    /** Reads a whole value into maps, lists, strings, longs, doubles and booleans. */
    public static JsonValue tree(TextRecord record) {
        return read(record, parser -> new JsonValue(record.place(), "", value(parser)));
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                members.put(key, value(parser));
            }
            return members;
        } else if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        } else if (token == null || token == JsonToken.VALUE_NULL) {
            return null;
        } else if (token.isBoolean()) {
            return parser.getBooleanValue();
        }
        return token == JsonToken.VALUE_STRING || isLong(parser) ? name(parser) : (Object) parser.getDoubleValue();
    }

    public static boolean isLong(JsonParser parser) throws IOException {
        return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
    }

    /** Reads the name of a vertex or color. */
    public static Object name(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_STRING) {
            return parser.getText();
        } else if (isLong(parser)) {
            return parser.getLongValue();
        }
        throw unexpected(parser, "a string or an integer of up to 64 bits");
    }

    public static InvalidInputException unexpected(JsonParser parser, String expected) throws IOException {
        String found = String.valueOf(parser.getText());
        return new InvalidInputException("expected " + expected + ", found " + Names.excerpt(found));
    }
}
