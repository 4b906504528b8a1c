package org.tokenswap.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.text.Cursor;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/**
 * Reads what Python prints: lists, tuples, sets and dicts, NumPy arrays, and qubits. A wrapper such as {@code CouplingMap(...)}
 * stands for its content. The result has the types of a JSON tree, except that a key may be any value.
 */
public final class PythonLiteral {
    /** A variable, or the caption that a print puts before a list of pairs. */
    private static final String ASSIGNMENT = "\\s*+(?:[\\w.]++\\s*+=\\s*+|[A-Za-z][\\w ]*+: *+(?=\\[[\\[(]))?";

    private static final Pattern START =
            Pattern.compile(ASSIGNMENT + "(?:[\\[({]|[A-Za-z_][\\w.]*+[\\[({]\\s*+(?:[\\[({<]|\\w++=|[])]\\s*+$))");
    private static final Pattern PREFIX = Pattern.compile(ASSIGNMENT);

    /** A row of an edge list or table whose first name is a tuple. */
    private static final Pattern TUPLE_ROW =
            Pattern.compile("\\s*" + Table.TUPLE + "[ \\t,;:]++\\S|\\[\\d+, ?\\d+][ \\t:]++\\d");

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern ESCAPE =
            Pattern.compile("(?s)\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4}|.)");

    /** Keyword arguments that say nothing about the content. */
    private static final Set<String> DECORATIONS = Set.of("dtype", "description", "shape", "device", "name");

    /** The dates of a calibration, which nothing reads. */
    private static final Pattern TIME = Pattern.compile("datetime|timedelta|timezone|tz(local|utc|offset)");

    private final Cursor cursor;

    private PythonLiteral(TextRecord record) {
        cursor = new Cursor(record, "list or dict");
    }

    public static boolean startsWithOne(String text) {
        return START.matcher(text).lookingAt() && !TUPLE_ROW.matcher(text).lookingAt();
    }

    /** Reads JSON or else a Python literal. Several flat tuples or lists, as a loop prints them, are one list. */
    public static JsonValue parse(TextRecord record) {
        try {
            return JsonInput.tree(record);
        } catch (InvalidInputException notJson) {
            Matcher prefix = PREFIX.matcher(record.text());
            String skipped = prefix.lookingAt() ? prefix.group() : "";
            String text = skipped.replaceAll("[^\\n]", "") + record.text().substring(skipped.length());
            return new JsonValue(
                    record.place(), "", new PythonLiteral(new TextRecord(record.file(), record.line(), text)).whole());
        }
    }

    private @Nullable Object whole() {
        List<@Nullable Object> values = new ArrayList<>();
        do {
            values.add(value());
            cursor.skipAnyOf(",;");
            if (values.size() > 1 && !(isFlatList(values.get(0)) && isFlatList(values.get(values.size() - 1)))) {
                throw cursor.fault("a second value follows the first; give one");
            }
        } while (!cursor.atEnd());
        return values.size() == 1 ? values.get(0) : values;
    }

    private static boolean isFlatList(@Nullable Object value) {
        return value instanceof List<?> items && items.stream().noneMatch(item -> item instanceof List<?>);
    }

    private @Nullable Object value() {
        cursor.descend();
        Object value = cursor.take("[")
                ? items("]")
                : cursor.take("(")
                        ? items(")")
                        : switch (cursor.peek()) {
                            case '{' -> dictOrSet();
                            case '"', '\'' -> string();
                            case '<' -> printedObject();
                            default -> after(cursor.word(".+-"));
                        };
        cursor.ascend();
        return value;
    }

    /** NumPy prints no commas, but a list with some must have all. */
    private List<@Nullable Object> items(String closing) {
        List<@Nullable Object> items = new ArrayList<>();
        boolean commas = false;
        while (!cursor.take(closing)) {
            items.add(value());
            boolean comma = cursor.take(",");
            if (items.size() > 1 && comma != commas && !cursor.sees(closing)) {
                throw cursor.expected(commas ? "',' or '" + closing + "'" : "commas between all entries or none");
            }
            commas = comma;
        }
        return items;
    }

    private Object dictOrSet() {
        cursor.require("{");
        Map<Object, @Nullable Object> members = new LinkedHashMap<>();
        boolean set = false;
        while (!cursor.take("}")) {
            Object key = value();
            set = members.isEmpty() ? !cursor.sees(":") : set;
            if (key == null || (!set && members.containsKey(key))) {
                throw cursor.fault(key == null ? "None is no key" : "repeated key " + Names.excerpt(key.toString()));
            } else if (!set) {
                cursor.require(":");
            }
            members.put(key, set ? null : value());
            if (!cursor.take(",") && !cursor.sees("}")) {
                throw cursor.expected("',' or '}'");
            }
        }
        return set ? new JsonValue.Unordered(members.keySet()) : members;
    }

    private String string() {
        return ESCAPE.matcher(cursor.quoted()).replaceAll(escape -> {
            String code = escape.group(1);
            int simple = "ntr\\'\"/".indexOf(code);
            if (code.length() > 1) {
                return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.substring(1), 16)));
            }
            return Matcher.quoteReplacement(simple < 0 ? escape.group() : "\n\t\r\\'\"/".substring(simple, simple + 1));
        });
    }

    /** Returns null for a class, which is what a {@code defaultdict} prints first. */
    private @Nullable Object printedObject() {
        cursor.require("<");
        String content = cursor.until(">", "'<'");
        if (content.startsWith("class ")) {
            return null;
        }
        return Qubits.ofPrinted(content)
                .orElseThrow(() -> cursor.fault(Names.excerpt("<" + content + ">") + " does not show its content"));
    }

    /** Reads the value that starts with a word. */
    private @Nullable Object after(String word) {
        if (word.isEmpty()) {
            throw cursor.expected("a value");
        } else if (word.equals("...")) {
            throw cursor.fault("'...' stands for entries that were not printed; print them all, as with .tolist()");
        } else if (word.equals("u") && (cursor.touches('\'') || cursor.touches('"'))) {
            return string();
        } else if (!Character.isJavaIdentifierStart(word.charAt(0))) {
            return scalar(word);
        } else if (cursor.touches('(')) {
            return call(word.substring(word.lastIndexOf('.') + 1));
        } else if (cursor.touches('{')) {
            return dictOrSet();
        } else if (cursor.touches('[') && cursor.take("[")) {
            List<@Nullable Object> items = items("]");
            return Qubits.ofIndexed(word, items).orElse(items);
        }
        return scalar(word);
    }

    private static @Nullable Object scalar(String word) {
        if (Names.canonical(word) instanceof Long number) {
            return number;
        } else if (DECIMAL.matcher(word).matches()) {
            // Digits alone that are no usual integer, as in 007, stay a name.
            return word.chars().allMatch(Character::isDigit) ? word : (Object) Double.valueOf(word);
        }
        return switch (word) {
            case "None", "null" -> null;
            case "True", "true", "np.True_" -> true;
            case "False", "false", "np.False_" -> false;
            case "nan", "NaN", "np.nan" -> Double.NaN;
            case "inf", "Infinity", "np.inf" -> Double.POSITIVE_INFINITY;
            case "-inf", "-Infinity" -> Double.NEGATIVE_INFINITY;
            default -> word;
        };
    }

    private Object call(String type) {
        if (type.equals("TranspileLayout")) {
            throw cursor.fault(
                    "a TranspileLayout holds several layouts; print its initial_index_layout() and final_index_layout()");
        }
        cursor.require("(");
        cursor.descend();
        List<Object> arguments = new ArrayList<>();
        Map<Object, Object> keywords = new LinkedHashMap<>();
        while (!cursor.take(")")) {
            String word = cursor.word(".+-");
            boolean keyword = !word.isEmpty() && !cursor.touches('(') && !cursor.touches('[') && cursor.take("=");
            Object argument = word.isEmpty() || keyword ? value() : after(word);
            if (argument != null && !(keyword && DECORATIONS.contains(word))) {
                arguments.add(argument);
                keywords.put(keyword ? word : "", argument);
            }
            if (!cursor.take(",") && !cursor.sees(")")) {
                throw cursor.expected("',' or ')'");
            }
        }
        cursor.ascend();
        if (TIME.matcher(type).matches()) {
            return Map.of();
        } else if (type.equals("InstructionProperties") && !keywords.containsKey("")) {
            return keywords;
        }
        boolean wrapper = arguments.size() == 1
                && (arguments.get(0) instanceof List<?>
                        || arguments.get(0) instanceof Map<?, ?>
                        || type.matches("u?int\\d*|float\\d*|str_?|bool_?|tensor"));
        return Qubits.ofCall(type, arguments)
                .or(() -> wrapper ? Optional.of(arguments.get(0)) : Optional.empty())
                .orElseThrow(() -> cursor.fault(Names.excerpt(type + "(...)") + " is no known qubit or container"));
    }
}
