package org.tokenswap.model;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The users' names for vertices or colors, by index. A name is an integer or a string. */
public final class Labels {
    private static final int MAX_SHOWN = 1000;

    private final int size;
    private final IntFunction<Object> names;

    private Labels(int size, IntFunction<Object> names) {
        this.size = size;
        this.names = names;
    }

    /** Names the indexes 0 to {@code size - 1} after themselves. */
    public static Labels range(int size) {
        return new Labels(size, index -> (long) index);
    }

    /** Takes names that are {@code Integer}, {@code Long} or {@code String}. 1 and "1" are one name, as are two encodings of one accent. */
    public static Labels of(List<?> names) {
        Object[] copy = names.toArray();
        LongOpenHashSet numbers = new LongOpenHashSet(copy.length);
        Set<String> texts = new HashSet<>();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] instanceof Integer number) {
                copy[i] = number.longValue();
            } else if (!(copy[i] instanceof Long || copy[i] instanceof String)) {
                throw new InvalidInputException("a name is an integer or a string, not " + copy[i]);
            }
            if (!(copy[i] instanceof Long number
                    ? numbers.add((long) number)
                    : texts.add(Normalizer.normalize((String) copy[i], Normalizer.Form.NFC)))) {
                throw repeated(copy[i]);
            }
        }
        if (!texts.isEmpty()) {
            for (long number : numbers) {
                if (texts.contains(Long.toString(number))) {
                    throw repeated(number);
                }
            }
        }
        return new Labels(copy.length, index -> copy[index]);
    }

    private static InvalidInputException repeated(Object name) {
        return new InvalidInputException("the name " + name + " is listed twice");
    }

    /** Keeps the given indexes; a negative one stands for the blank, which has no name. */
    Labels select(int[] indexes) {
        return new Labels(indexes.length, index -> indexes[index] < 0 ? "(blank)" : get(indexes[index]));
    }

    public int size() {
        return size;
    }

    /** Returns the name as the user spelled it: a {@code Long} or a {@code String}. */
    public Object get(int index) {
        return names.apply(Objects.checkIndex(index, size));
    }

    public String text(int index) {
        return get(index).toString();
    }

    /** Labels are equal when they have the same names in the same order and spelling. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Labels that
                && size == that.size
                && IntStream.range(0, size).allMatch(i -> get(i).equals(that.get(i)));
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return size > MAX_SHOWN
                ? size + " names"
                : IntStream.range(0, size).mapToObj(this::get).toList().toString();
    }
}
