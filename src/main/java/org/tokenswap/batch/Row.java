package org.tokenswap.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/** The JSON line of one item. Its members stay text, so costs keep every digit, and a long sequence takes little room. */
public final class Row {
    static final int SETTLED = 0;
    static final int FAILED_CHECK = 1;

    /** The exit code of an item that a limit left open. */
    static final int OPEN = 3;

    /** These belong to the file that holds the row, and not to the answer. */
    private static final Set<String> ENVELOPE = Set.of("item", "index", "exit", "limits", "warnings");

    private final TextRecord origin;
    private final Map<String, String> members;

    private Row(TextRecord origin, Map<String, String> members) {
        this.origin = origin;
        this.members = members;
    }

    public static Row parse(TextRecord line) {
        return new Row(new TextRecord(line.file(), line.line(), ""), JsonInput.read(line, parser -> {
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw JsonInput.unexpected(parser, "a row");
            }
            Map<String, String> members = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                members.put(parser.currentName(), nextValue(parser, line.text()));
            }
            return members;
        }));
    }

    private static String nextValue(JsonParser parser, String text) throws IOException {
        JsonToken first = parser.nextToken();
        if (first == JsonToken.VALUE_STRING) {
            return json(parser.getText());
        } else if (!first.isStructStart()) {
            return parser.getText();
        }
        int start = (int) parser.currentLocation().getCharOffset() - 1;
        parser.skipChildren();
        return text.substring(start, (int) parser.currentLocation().getCharOffset());
    }

    private static String json(@Nullable Object value) {
        String line = JsonOutput.line(json -> JsonOutput.field(json, "", value));
        return line.substring("{\"\":".length(), line.length() - "}\n".length());
    }

    public static Row of(int exitCode, JsonOutput.Members answer) {
        return parse(new TextRecord("the new row", 1, JsonOutput.line(answer))).with("exit", exitCode);
    }

    public int exitCode() {
        return has("exit") ? number("exit").intValue() : SETTLED;
    }

    public boolean isOpen() {
        return exitCode() == OPEN;
    }

    /** Tells whether there is more than an error. */
    public boolean hasAnswer() {
        return !has("error");
    }

    public Optional<Limits> limits() {
        return Limits.of(this);
    }

    public void writeAnswer(JsonGenerator json) throws IOException {
        for (Map.Entry<String, String> member : members.entrySet()) {
            if (!ENVELOPE.contains(member.getKey())) {
                json.writeFieldName(member.getKey());
                json.writeRawValue(member.getValue());
            }
        }
    }

    List<String> keys() {
        return List.copyOf(members.keySet());
    }

    boolean has(String key) {
        return !raw(key).equals("null");
    }

    boolean is(String key, String text) {
        return raw(key).equals(json(text));
    }

    private String raw(String key) {
        return members.getOrDefault(key, "null");
    }

    TextRecord member(String key) {
        return new TextRecord(origin.file(), origin.line(), raw(key));
    }

    BigDecimal number(String key) {
        try {
            return new BigDecimal(raw(key));
        } catch (NumberFormatException e) {
            throw new InvalidInputException(origin.place() + ": expected a number in '" + key + "'");
        }
    }

    Optional<Row> child(String key) {
        return has(key) ? Optional.of(parse(member(key))) : Optional.empty();
    }

    Row with(String key, @Nullable Object value) {
        return withRaw(
                key,
                value instanceof Row child ? JsonOutput.line(child::writeAnswer).strip() : json(value));
    }

    /** Takes a member from another row, or drops it if that has none. */
    Row withMemberOf(Row other, String key) {
        return other.members.containsKey(key) ? withRaw(key, other.raw(key)) : without(key);
    }

    private Row withRaw(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(members);
        changed.put(key, value);
        return new Row(origin, changed);
    }

    Row without(String key) {
        Map<String, String> changed = new LinkedHashMap<>(members);
        changed.remove(key);
        return new Row(origin, changed);
    }
}
