package org.tokenswap.io.token;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/** A permutation as disjoint cycles: in {@code (0 1 2)(3 4)}, 0 maps to 1. A vertex in no cycle maps to itself. */
final class Cycles {
    private static final Pattern CYCLE = Pattern.compile("\\(([^()\\[\\]{}:]*+)\\)");
    private static final Pattern CYCLES = Pattern.compile("(?:Permutation|Cycle)?(?:" + CYCLE + "[\\s,*]*+)++");
    private static final Pattern NAME = Pattern.compile("['\"]?([^\\s,]+?)['\"]?(?![^\\s,])");

    private Cycles() {}

    /** Tells whether a text is cycles and no Python tuple: one without commas, or several that touch. */
    static boolean isOnlyReading(String content) {
        return CYCLES.matcher(content).matches()
                && (!content.contains(",") || !content.startsWith("(") || content.matches("(?s).*\\)[ \\t*]*\\(.*"));
    }

    static Fit fit(TokenText text) {
        if (!text.role.isPermutation()) {
            return Fit.NO;
        } else if (text.isNested()) {
            Fit unmarked = Pairs.fit(text) == Fit.NO ? Fit.DOUBTFUL : Fit.UNLIKELY;
            return text.content.contains("Permutation(") ? Fit.MARKED : unmarked;
        } else if (!CYCLES.matcher(text.content).matches()) {
            return Fit.NO;
        }
        List<List<Object>> cycles = cycles(text);
        if (cycles.size() > 1 && !isOnlyReading(text.content)) {
            return Fit.DOUBTFUL;
        }
        return isOnlyReading(text.content) || cycles.get(0).size() != text.vertexCount ? Fit.PLAUSIBLE : Fit.UNLIKELY;
    }

    private static List<List<Object>> cycles(TokenText text) {
        if (CYCLES.matcher(text.content).matches()) {
            return CYCLE.matcher(text.content)
                    .results()
                    .map(cycle -> NAME.matcher(cycle.group(1)).results())
                    .map(names -> names.map(name -> Table.name(name.group(1))).toList())
                    .toList();
        } else if (text.isNested()) {
            return text.value().items().stream()
                    .map(cycle -> cycle.items().stream().map(JsonValue::label).toList())
                    .toList();
        }
        throw text.fault("expected cycles, as in (0 1 2)(3 4)");
    }

    static Assignment parse(TokenText text, Consumer<String> warnings) {
        if (!text.role.isPermutation()) {
            throw text.fault("cycles go with --mapping or --pattern");
        }
        Assignment assignment = new Assignment(text.place, true);
        BitSet moved = new BitSet();
        for (List<Object> cycle : cycles(text)) {
            for (int i = 0; i < cycle.size(); i++) {
                assignment.put(cycle.get(i), cycle.get((i + 1) % cycle.size()), text.place);
            }
        }
        assignment.forEach((vertex, next) -> moved.set(text.graph.require(vertex)));
        for (int v = moved.nextClearBit(0); v < text.vertexCount; v = moved.nextClearBit(v + 1)) {
            assignment.put(text.graph.labels().get(v), text.graph.labels().get(v), text.place);
        }
        return assignment;
    }
}
