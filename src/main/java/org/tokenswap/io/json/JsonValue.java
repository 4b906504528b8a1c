package org.tokenswap.io.json;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.text.Located;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;
import org.tokenswap.model.InvalidInputException;

/** A part of a parsed JSON document. Its accessors complain with the place and the key. */
public record JsonValue(String place, String path, @Nullable Object raw) implements Located {
    /** A Python set: its items can be edges or neighbors, but their positions mean nothing. */
    static final class Unordered extends ArrayList<Object> {
        private static final long serialVersionUID = 1L;

        Unordered(Collection<Object> items) {
            super(items);
        }
    }

    public boolean isSet() {
        return raw instanceof Unordered;
    }

    public boolean isTrue() {
        return raw instanceof Boolean flag && flag;
    }

    /** Follows keys through nested objects. The result is null where one is absent or something else is in the way. */
    public JsonValue at(String... keys) {
        JsonValue value = this;
        for (String key : keys) {
            value = value.isObject() ? value.get(key) : value.child(key, null);
        }
        return value;
    }

    /** Returns this value, or the other where this one is null. */
    public JsonValue or(JsonValue other) {
        return isNull() ? other : this;
    }

    /** Returns the items of a list that may be absent. */
    public List<JsonValue> itemsIfAny() {
        return isNull() ? List.of() : items();
    }

    /** Passes on the keys and values of an object that may be absent. A key of a Python dict can be any value. */
    public void forEachEntry(BiConsumer<JsonValue, JsonValue> consumer) {
        if (raw instanceof Map<?, ?> members) {
            members.forEach((key, value) -> consumer.accept(child(key, key), child(key, value)));
        } else if (raw != null) {
            throw expected("an object");
        }
    }

    /** Returns a number, or NaN for null. */
    public double number() {
        if (raw instanceof Number number) {
            return number.doubleValue();
        } else if (raw == null) {
            return Double.NaN;
        }
        throw expected("a number");
    }

    /** As {@link #name}, and takes what programs print for one: a whole float, or a tuple, named as {@link Table#TUPLE} says. */
    public Object label() {
        if (raw instanceof Double number && Math.abs(number) < 1e15 && number == Math.rint(number)) {
            return number.longValue();
        } else if (raw instanceof List<?> parts && !parts.isEmpty()) {
            return items().stream().map(part -> part.name().toString()).collect(Collectors.joining("_"));
        }
        return name();
    }

    public boolean isNull() {
        return raw == null;
    }

    public boolean isList() {
        return raw instanceof List<?>;
    }

    public boolean isObject() {
        return raw instanceof Map<?, ?>;
    }

    public boolean has(String key) {
        return !at(key).isNull();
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

    /** Returns the first item of a list. It is null for anything else. */
    public JsonValue first() {
        return raw instanceof List<?> items && !items.isEmpty() ? items().get(0) : new JsonValue(place, path, null);
    }

    /** Returns the keys that match. Only an object has any. */
    public List<String> keys(Pattern words) {
        return raw instanceof Map<?, ?> members
                ? members.keySet().stream()
                        .map(Object::toString)
                        .filter(words.asMatchPredicate())
                        .toList()
                : List.of();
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
        // A view, as a list of millions of edges is walked once and its places are rarely needed.
        return new AbstractList<>() {
            @Override
            public JsonValue get(int index) {
                return new JsonValue(place, path + "[" + index + "]", items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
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

    public InvalidInputException expected(String kind) {
        return fault("expected " + kind + ", found " + (raw == null ? "nothing" : Names.excerpt(raw.toString())));
    }

    @Override
    public InvalidInputException fault(String cause) {
        return new InvalidInputException(place + ": " + (path.isEmpty() ? "" : "key '" + path + "': ") + cause);
    }
}
