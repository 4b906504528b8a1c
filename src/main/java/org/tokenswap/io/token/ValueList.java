package org.tokenswap.io.token;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tokenswap.io.format.Fit;

/** A value per vertex, in order: {@code a,b,,c}, a JSON, Python or NumPy list, or an entry per line. */
final class ValueList {
    private ValueList() {}

    static Fit fit(TokenText text) {
        if (text.isNested()) {
            // Tuples name the nodes of a lattice.
            return Fit.PLAUSIBLE.when(!text.role.isColors()
                    && text.value().items().stream()
                            .allMatch(item -> item.items().stream().allMatch(part -> part.raw() instanceof Long)
                                    && !item.items().isEmpty()
                                    && text.isVertex(item.label())));
        } else if (text.isLiteral()) {
            return Fit.PLAUSIBLE.when(text.value().isList());
        } else if (text.hasColons() || Cycles.isOnlyReading(text.content)) {
            return Fit.NO;
        }
        return Fit.PLAUSIBLE.when(text.isOneLine()
                || text.table().width() == 1
                || (text.table().width() > 3 && text.table().header().isEmpty() && Board.fit(text) == Fit.NO));
    }

    static Assignment parse(TokenText text, Consumer<String> warnings) {
        Assignment list = new Assignment(text.place, false);
        if (text.value().isSet()) {
            throw text.fault("a set has no order; write a list");
        } else if (text.isLiteral()) {
            text.value().items().forEach(item -> list.add(TokenText.valueOf(item)));
        } else if (text.isOneLine() && text.content.contains(",") && !text.content.contains("\"")) {
            // Unlike a row of a table, such a list may end in blanks.
            Stream.of(text.content.split(",(?![\\d, ]{1,99}[])])", -1))
                    .forEach(entry -> list.add(TokenText.valueOf(entry.strip())));
        } else {
            text.table().rows().forEach(row -> row.cells().forEach(cell -> list.add(TokenText.valueOf(cell))));
        }
        return list;
    }
}
