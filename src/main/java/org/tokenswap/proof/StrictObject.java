package org.tokenswap.proof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object, each of whose members must be taken once. A value is null, a Long, BigDecimal, String, Boolean, List or another of these. */
final class StrictObject {
    private final String file;
    private final Map<String, @Nullable Object> members;

    StrictObject(String file, Map<String, @Nullable Object> members) {
        this.file = file;
        this.members = members;
    }

    boolean has(String key) {
        return members.containsKey(key);
    }

    @Nullable
    Object take(String key) {
        Rejection.require(has(key), file + ": the key '" + key + "' is missing");
        return members.remove(key);
    }

    /** Rejects a member that nobody took: a reader might believe it. */
    void end() {
        members.keySet().stream().findFirst().ifPresent(key -> {
            throw new Rejection(file + ": the key '" + key + "' is unknown here");
        });
    }

    <T> T take(String key, Class<T> type) {
        return as(take(key), type, key);
    }

    long integer(String key) {
        return take(key, Long.class);
    }

    List<?> list(String key) {
        return take(key, List.class);
    }

    /** Returns the choice that prints as the member's string. */
    <T> T constant(String key, T[] choices) {
        String text = take(key, String.class);
        return Stream.of(choices)
                .filter(choice -> choice.toString().equals(text))
                .findFirst()
                .orElseThrow(
                        () -> new Rejection(file + ": '" + key + "': expected one of " + Arrays.toString(choices)));
    }

    int[] ints(String key) {
        return ints(take(key), key);
    }

    int[][] intRows(String key) {
        return list(key).stream().map(row -> ints(row, key)).toArray(int[][]::new);
    }

    long[][] longRows(String key) {
        return list(key).stream().map(row -> longs(row, key)).toArray(long[][]::new);
    }

    private long[] longs(@Nullable Object row, String key) {
        List<?> items = as(row, List.class, key);
        return items.stream().mapToLong(item -> as(item, Long.class, key)).toArray();
    }

    private int[] ints(@Nullable Object row, String key) {
        return Arrays.stream(longs(row, key))
                .mapToInt(value -> small(value, key))
                .toArray();
    }

    int small(long value, String key) {
        if (value != (int) value) {
            throw new Rejection(file + ": '" + key + "' has a number out of range");
        }
        return (int) value;
    }

    BigDecimal decimal(@Nullable Object value, String key) {
        return value instanceof Long number ? BigDecimal.valueOf(number) : as(value, BigDecimal.class, key);
    }

    <T> T as(@Nullable Object value, Class<T> type, String key) {
        if (!type.isInstance(value)) {
            throw new Rejection(file + ": '" + key + "' has a value of the wrong type or size");
        }
        return type.cast(value);
    }
}
