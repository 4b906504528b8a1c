package org.tokenswap.io.text;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Labels;

/** The names of vertices or colors, numbered as they are met. A name is a Long or a String; 1 and "1" are one. */
public final class Names {
    private static final int EXCERPT_LENGTH = 60;

    private final Long2IntOpenHashMap numberIds = new Long2IntOpenHashMap();
    private final Map<String, Integer> textIds = new HashMap<>();
    private final List<Object> spellings = new ArrayList<>();
    private @Nullable String firstMerge;

    public Names() {
        numberIds.defaultReturnValue(-1);
    }

    /** Numbers the names as the labels do. */
    public static Names of(Labels labels) {
        Names names = new Names();
        for (int i = 0; i < labels.size(); i++) {
            names.intern(labels.get(i));
        }
        return names;
    }

    /** Turns a string that spells an integer in the usual way into that integer, and composes accents in any other. */
    public static Object canonical(Object name) {
        if (name instanceof String text && !text.isEmpty() && text.length() <= 20) {
            char first = text.charAt(0);
            if (first == '-' || (first >= '0' && first <= '9')) {
                try {
                    long number = Long.parseLong(text);
                    return Long.toString(number).equals(text) ? (Object) number : text;
                } catch (NumberFormatException e) {
                    return composed(text);
                }
            }
        }
        return name instanceof String text ? composed(text) : name;
    }

    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Makes user text fit on one line of a terminal or a comment. */
    public static String printable(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean hidden = Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
            line.append(hidden ? "\\u%04x".formatted((int) c) : String.valueOf(c));
        }
        return line.toString();
    }

    /** Quotes the start of user text for a message. */
    public static String excerpt(String text) {
        return "'" + (text.length() > EXCERPT_LENGTH ? text.substring(0, EXCERPT_LENGTH) + "..." : text) + "'";
    }

    public int intern(Object name) {
        Object key = canonical(name);
        int id = find(key);
        if (id < 0) {
            id = spellings.size();
            spellings.add(name);
            if (key instanceof Long number) {
                numberIds.put((long) number, id);
            } else {
                textIds.put((String) key, id);
            }
        } else if (firstMerge == null
                && key instanceof String
                && !spellings.get(id).equals(name)) {
            firstMerge = spelledOut(spellings.get(id)) + " and " + spelledOut(name)
                    + " are two Unicode spellings of one name, and are taken as the same";
        }
        return id;
    }

    private static String spelledOut(Object name) {
        return excerpt(name.toString()
                .codePoints()
                .mapToObj(c -> c < 128 ? Character.toString(c) : "<U+%04X>".formatted(c))
                .collect(Collectors.joining()));
    }

    /** Describes the first two different texts that became one name. */
    public Optional<String> firstMerge() {
        return Optional.ofNullable(firstMerge);
    }

    /** Returns the number of a name, or -1. */
    public int find(Object name) {
        Object key = canonical(name);
        return key instanceof Long number ? numberIds.get((long) number) : textIds.getOrDefault((String) key, -1);
    }

    /** Lists the names' numbers in the default order of vertices: integers by value, then strings by character code. */
    public int[] ascending() {
        // In the order of meeting, a file's numbers are nearly sorted; in that of the hash table they are not.
        LongStream numbers = spellings.stream()
                .map(Names::canonical)
                .filter(Long.class::isInstance)
                .mapToLong(Long.class::cast);
        return IntStream.concat(
                        numbers.sorted().mapToInt(numberIds::get),
                        textIds.keySet().stream().sorted().mapToInt(text -> requireNonNull(textIds.get(text))))
                .toArray();
    }

    public int size() {
        return spellings.size();
    }

    /** Returns a name as it was first spelled. */
    public Object get(int id) {
        return spellings.get(id);
    }

    public Labels labels() {
        return Labels.of(spellings);
    }
}
