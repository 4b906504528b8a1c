package org.tokenswap.io.token;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/** Vertices with their values: {@code 0:2,2:0}, a dict, a printed Qiskit layout, or a list of pairs. */
final class Pairs extends TokenFormat {
    private static final Pattern LOGICAL_QUBIT = Pattern.compile(".+\\[[\\d,]+]");

    Pairs() {
        super("pairs");
    }

    @Override
    public Fit fit(TokenText text) {
        if (text.hasColons() || text.value().isObject()) {
            return Fit.MARKED;
        }
        return Fit.PLAUSIBLE.when(text.isNested()
                && text.value().items().stream().allMatch(pair -> pair.items().size() == 2));
    }

    private record Entry(Object key, @Nullable Object value) {}

    @Override
    Assignment parse(TokenText text, Consumer<String> warnings) {
        List<Entry> entries = entries(text);
        boolean backwards = isBackwards(entries, text);
        Assignment assignment = new Assignment(text.place(), true);
        for (Entry entry : entries) {
            if (!backwards) {
                assignment.put(entry.key, entry.value, text.place());
            } else if (entry.value != null) {
                assignment.put(entry.value, entry.key, text.place());
            }
        }
        if (text.role != Role.LAYOUT
                && entries.stream()
                        .flatMap(entry -> Stream.of(entry.key, entry.value))
                        .anyMatch(Layouts::isAncilla)) {
            warnings.accept(Layouts.ANCILLAS_ARE_TOKENS);
        }
        return assignment;
    }

    /** Qiskit prints layouts in both directions. The side with the logical qubits tells which this is. */
    private static boolean isBackwards(List<Entry> entries, TokenText text) {
        Predicate<@Nullable Object> logical =
                name -> name == null || (LOGICAL_QUBIT.matcher(name.toString()).matches() && !text.isVertex(name));
        if (text.role == Role.LAYOUT) {
            return entries.stream().allMatch(entry -> logical.test(entry.value) && text.isVertex(entry.key));
        }
        return text.role.isColors() && entries.stream().allMatch(entry -> logical.test(entry.key));
    }

    private static List<Entry> entries(TokenText text) {
        List<Entry> entries = new ArrayList<>();
        if (text.value().isObject()) {
            text.value().forEachEntry((key, value) -> entries.add(new Entry(key.label(), TokenText.valueOf(value))));
        } else if (text.isLiteral()) {
            text.value()
                    .items()
                    .forEach(pair -> entries.add(new Entry(
                            pair.items(2).get(0).label(),
                            TokenText.valueOf(pair.items(2).get(1)))));
        } else {
            for (String entry : text.content
                    .replaceAll("[ \\t]*+(:|->)[ \\t]*+", ":")
                    .replaceAll("(?<=\\d,) (?=[\\d, ]{1,99}[])])", "")
                    .split("\\s*+(?:,(?![\\d,]{1,99}[])])|[;\\n])\\s*+|\\s++(?=[^\\s:]++:)", -1)) {
                String[] parts = entry.split(":", -1);
                if (parts.length == 2) {
                    entries.add(new Entry(Table.name(parts[0]), TokenText.valueOf(parts[1])));
                } else if (!entry.isEmpty()) {
                    throw text.fault("expected vertex:value, found " + Names.excerpt(entry));
                }
            }
        }
        return entries;
    }
}
