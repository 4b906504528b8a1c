package org.tokenswap.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.regex.Pattern;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.SwapSequence;

/** Reads swaps: the JSON of {@code solve}, a JSON list of pairs, or a pair per line. */
public final class SwapsParser {
    private static final Pattern OWN_HEADLINE = Pattern.compile(".*: (optimal|bounded|infeasible)\\b.* s\\)");

    private SwapsParser() {}

    /** A name that is no vertex becomes -1, which makes its step illegal on replay. */
    public static SwapSequence parse(TextRecord record, NamedGraph graph) {
        String content = record.text().strip();
        if (content.startsWith("{")) {
            return pairs(JsonInput.tree(record).get("swaps"), graph);
        } else if (PythonLiteral.startsWithOne(content)) {
            return pairs(JsonInput.tree(PythonLiteral.toJson(record)), graph);
        }
        if (OWN_HEADLINE.matcher(content).lookingAt()) {
            throw new InvalidInputException(record.place() + ": this is the text output of solve; run it with --json");
        }
        IntArrayList ends = new IntArrayList();
        for (Table.Row row : Table.of(record).withHeader(EdgeLists.COLUMNS).rows()) {
            row.cells(2, "the two vertices of a swap").forEach(name -> ends.add(graph.find(Table.name(name))));
        }
        return SwapSequence.of(ends.toIntArray());
    }

    public static SwapSequence pairs(JsonValue list, NamedGraph graph) {
        IntArrayList ends = new IntArrayList();
        for (JsonValue pair : list.items()) {
            pair.items(2).forEach(end -> ends.add(graph.find(end.name())));
        }
        return SwapSequence.of(ends.toIntArray());
    }
}
