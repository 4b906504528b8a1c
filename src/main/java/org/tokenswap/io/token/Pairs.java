package org.tokenswap.io.token;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/** Vertices with their values: {@code 0:2,2:0}, a dict, a printed Qiskit layout, or a list of pairs. */
final class Pairs {
    private static final Pattern LOGICAL_QUBIT = Pattern.compile(".+\\[[\\d,]+]");

    private Pairs() {}

    static Fit fit(TokenText text) {
        boolean pairs = text.isNested()
                && text.value().items().stream().allMatch(pair -> pair.items().size() == 2);
        return text.hasColons() || text.value().isObject() ? Fit.MARKED : Fit.PLAUSIBLE.when(pairs);
    }

    private record Entry(Object key, @Nullable Object value) {}

    static Assignment parse(TokenText text, Consumer<String> warnings) {
        List<Entry> entries = entries(text);
        Predicate<@Nullable Object> logical =
                name -> name == null || (LOGICAL_QUBIT.matcher(name.toString()).matches() && !text.isVertex(name));
        // pytket's maps also take each classical bit to itself.
        if (text.role == Role.LAYOUT
                && !entries.stream().allMatch(entry -> logical.test(entry.value))
                && entries.removeIf(entry -> entry.key.equals(entry.value) && logical.test(entry.key))) {
            warnings.accept("entries such as c[0]: c[0] are taken for classical bits, and left out");
        }
        // Qiskit prints layouts in both directions. The side with the logical qubits tells which this is.
        boolean backwards = text.role == Role.LAYOUT
                ? entries.stream().allMatch(entry -> logical.test(entry.value) && text.isVertex(entry.key))
                : text.role.isColors() && entries.stream().allMatch(entry -> logical.test(entry.key));
        Assignment assignment = new Assignment(text.place, true);
        for (Entry entry : entries) {
            if (!backwards) {
                assignment.put(entry.key, entry.value, text.place);
            } else if (entry.value != null) {
                assignment.put(entry.value, entry.key, text.place);
            }
            if (text.role != Role.LAYOUT && (Printed.isAncilla(entry.key) || Printed.isAncilla(entry.value))) {
                warnings.accept(Layout.ANCILLAS_ARE_TOKENS);
            }
        }
        return assignment;
    }

    private static List<Entry> entries(TokenText text) {
        List<Entry> entries = new ArrayList<>();
        if (text.value().isObject()) {
            text.value().forEachEntry((key, value) -> entries.add(new Entry(key.label(), TokenText.valueOf(value))));
        } else if (text.isLiteral()) {
            for (JsonValue pair : text.value().items()) {
                List<JsonValue> sides = pair.items(2);
                entries.add(new Entry(sides.get(0).label(), TokenText.valueOf(sides.get(1))));
            }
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
