package org.tokenswap.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;

/** A part of a parsed JSON document. Its accessors complain with the place and the key. */
public record JsonValue(String place, String path, @Nullable Object raw) implements Located {
    public boolean isNull() {
        return raw == null;
    }

    public boolean isList() {
        return raw instanceof List<?>;
    }

    public boolean isObject() {
        return raw instanceof Map<?, ?>;
    }

    boolean has(String key) {
        return !get(key).isNull();
    }

    /** Returns a member, whatever the letter case of its key; an absent one is null. */
    public JsonValue get(String key) {
        if (!(raw instanceof Map<?, ?> members)) {
            throw expected("an object");
        }
        Object found = members.get(key);
        for (Map.Entry<?, ?> member : members.entrySet()) {
            if (found == null && member.getKey().toString().strip().equalsIgnoreCase(key)) {
                found = member.getValue();
            }
        }
        return child(key, found);
    }

    private JsonValue child(Object key, @Nullable Object value) {
        return new JsonValue(place, path.isEmpty() ? key.toString() : path + "." + key, value);
    }

    public Map<String, JsonValue> members() {
        if (!(raw instanceof Map<?, ?> members)) {
            throw expected("an object");
        }
        Map<String, JsonValue> children = new LinkedHashMap<>();
        members.forEach((key, value) -> children.put(key.toString(), child(key, value)));
        return children;
    }

    public List<JsonValue> items() {
        if (!(raw instanceof List<?> items)) {
            throw expected("a list");
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> new JsonValue(place, path + "[" + i + "]", items.get(i)))
                .toList();
    }

    /** Returns the items of a list that must have this many. */
    public List<JsonValue> items(int count) {
        List<JsonValue> items = items();
        if (items.size() != count) {
            throw expected("a list of " + count);
        }
        return items;
    }

    public String text() {
        if (raw instanceof String text) {
            return text;
        }
        throw expected("a string");
    }

    public long integer() {
        if (raw instanceof Long number) {
            return number;
        }
        throw expected("an integer of up to 64 bits");
    }

    public int smallInteger() {
        if (raw instanceof Long number && number.intValue() == number) {
            return number.intValue();
        }
        throw expected("an integer of up to 32 bits");
    }

    /** Returns the choice that prints as this string. */
    public <T> T constant(T[] choices) {
        return Stream.of(choices)
                .filter(choice -> choice.toString().equals(raw))
                .findFirst()
                .orElseThrow(() -> expected("one of " + Arrays.toString(choices)));
    }

    /** Returns the name of a vertex or color. */
    public Object name() {
        if (raw instanceof String || raw instanceof Long) {
            return raw;
        }
        throw expected("a string or an integer");
    }

    private InvalidInputException expected(String kind) {
        return fault("expected " + kind + ", found " + (raw == null ? "nothing" : Names.excerpt(raw.toString())));
    }

    @Override
    public InvalidInputException fault(String cause) {
        return new InvalidInputException(place + ": " + (path.isEmpty() ? "" : "key '" + path + "': ") + cause);
    }
}
