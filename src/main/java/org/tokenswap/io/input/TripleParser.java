package org.tokenswap.io.input;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Headers;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.reduction.TripleSystem;

/** Reads 3-dimensional matching: a JSON object with {@code triples}, or a triple per line. */
public final class TripleParser {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final Pattern HEADER = Table.words("[xyz]");
    private static final Pattern KEY = Pattern.compile("\"triples\"\\s*:", Pattern.CASE_INSENSITIVE);

    /** A triple system as a file gives it, with the answer that the file expects. */
    public record Parsed(String name, TripleSystem system, Optional<Boolean> matchable) {}

    private final List<Names> sets = List.of(new Names(), new Names(), new Names());
    private final Set<IntArrayList> triples = new LinkedHashSet<>();

    private TripleParser() {}

    /** Tells a triple system from an instance. */
    public static boolean recognizes(TextRecord record) {
        if (!record.isJson()) {
            return Table.of(record).rows().stream()
                    .limit(1)
                    .anyMatch(row -> row.cells().size() == 3);
        }
        return KEY.matcher(record.text()).find()
                && Stream.of("edges", "graph").map(JsonInput.tree(record)::get).allMatch(JsonValue::isNull);
    }

    public static Parsed parse(TextRecord record) {
        return record.isJson() ? new TripleParser().readJson(record) : new TripleParser().readLines(record);
    }

    private Parsed readLines(TextRecord record) {
        for (Table.Row row :
                Headers.find(Table.of(record).rows(), List.of(HEADER)).rows()) {
            add(row.cells(3, "the three elements of a triple").stream()
                    .map(Names::canonical)
                    .toList());
        }
        return new Parsed(record.defaultName(), system(), Optional.empty());
    }

    private Parsed readJson(TextRecord record) {
        JsonValue root = JsonInput.tree(record);
        int listedSize = -1;
        for (int axis = 0; axis < 3; axis++) {
            JsonValue list = root.get(AXES.get(axis));
            if (!list.isNull()) {
                for (JsonValue element : list.items()) {
                    if (sets.get(axis).size() != sets.get(axis).intern(element.name())) {
                        throw element.fault("the element is listed twice");
                    }
                }
                if (listedSize >= 0 && listedSize != sets.get(axis).size()) {
                    throw list.fault("x, y and z must be equally long");
                }
                listedSize = sets.get(axis).size();
            }
        }
        for (JsonValue triple : root.get("triples").items()) {
            List<Object> names = triple.items(3).stream().map(JsonValue::name).toList();
            for (int axis = 0; axis < 3; axis++) {
                if (!root.get(AXES.get(axis)).isNull() && sets.get(axis).find(names.get(axis)) < 0) {
                    throw triple.fault(Names.excerpt(names.get(axis).toString()) + " is not in " + AXES.get(axis));
                }
            }
            add(names);
        }
        String name = root.get("name").isNull()
                ? record.defaultName()
                : root.get("name").name().toString();
        return new Parsed(
                name,
                system(),
                root.get("matchable").raw() instanceof Boolean answer ? Optional.of(answer) : Optional.empty());
    }

    private void add(List<Object> names) {
        triples.add(IntArrayList.toList(
                IntStream.range(0, 3).map(axis -> sets.get(axis).intern(names.get(axis)))));
    }

    private TripleSystem system() {
        return new TripleSystem(
                sets.stream().map(Names::labels).toList(),
                triples.stream().map(IntArrayList::toIntArray).toList());
    }
}
