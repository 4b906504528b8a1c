package org.tokenswap.io.input;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tokenswap.io.graph.EdgeColumns;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.json.PythonLiteral;
import org.tokenswap.io.text.Headers;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.SwapSequence;

/** Reads swaps: the JSON of {@code solve}, a JSON list of pairs, OpenQASM, or a pair per line. */
public final class SwapsParser {
    private static final Pattern OWN_HEADLINE = Pattern.compile(".*: (optimal|bounded|infeasible)\\b.* s\\)");

    private SwapsParser() {}

    /** A name that is no vertex becomes -1, which makes its step illegal on replay. */
    public static SwapSequence parse(TextRecord record, NamedGraph graph, Consumer<String> warnings) {
        String content = record.text().strip();
        if (content.startsWith("{")) {
            return answer(JsonInput.tree(record), graph);
        } else if (QasmParser.startsLikeOne(record)) {
            return QasmParser.parse(record, graph, warnings);
        } else if (PythonLiteral.startsWithOne(content)) {
            return pairs(PythonLiteral.parse(record).items(), graph);
        }
        if (OWN_HEADLINE.matcher(content).lookingAt()) {
            throw record.fault("this is the text output of solve; run it with --json");
        }
        IntArrayList ends = new IntArrayList();
        for (Table.Row row :
                Headers.find(Table.of(record).rows(), EdgeColumns.ENDS).rows()) {
            row.cells(2, "the two vertices of a swap")
                    .forEach(name -> ends.add(graph.findAnySpelling(Table.name(name))));
        }
        return SwapSequence.of(ends.toIntArray());
    }

    /** Reads the {@code swaps} of an object or, where it has none, its {@code layers}. */
    public static SwapSequence answer(JsonValue root, NamedGraph graph) {
        return root.has("swaps") || !root.has("layers")
                ? pairs(root.get("swaps").items(), graph)
                : pairs(
                        root.get("layers").items().stream()
                                .flatMap(layer -> layer.items().stream())
                                .toList(),
                        graph);
    }

    private static SwapSequence pairs(List<JsonValue> list, NamedGraph graph) {
        IntArrayList ends = new IntArrayList();
        for (JsonValue pair : list) {
            pair.items(2).forEach(end -> ends.add(graph.findAnySpelling(end.label())));
        }
        return SwapSequence.of(ends.toIntArray());
    }
}
