package org.tokenswap.io.graph;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;
import org.tokenswap.model.Labels;

/**
 * The names that a plain table may give its vertices: integers, coordinates and labels, or names that all have one shape. Anything else,
 * such as an arrow, a list or a measurement, shows that the table is not what its reader took it for.
 */
final class PlainNames {
    private static final Pattern WORD = Pattern.compile("\\w++");
    private static final Pattern COORDINATE = Pattern.compile("\\([^()]+,[^()]+\\)");
    private static final Pattern HAS_LETTER = Pattern.compile("(?s).*[\\p{L}\\p{So}].*");
    private static final Pattern DIGIT_GROUPS = Pattern.compile("[-+]?\\d++([-./:]\\d++)*+");
    private static final Pattern SEPARATOR = Pattern.compile("[-\\s,;|/]++");

    /** Signs of a cell that holds more than a name: a list or a piece of one, a key, a key with a rate, and a quantity. */
    private static final List<Pattern> NO_NAMES = Stream.of(
                    "[\\[{].*|.*[;|].*|[^(\\[{]*[)\\]}].*|.*[(\\[{][^)\\]}]*",
                    ".*:",
                    ".*(: |= ?)\\d*\\.\\d.*",
                    "[-+.,\\d]++ ?(%|[mun\\u00b5]s|[gm]hz)")
            .map(Table::words)
            .toList();

    /** These are names among other words, but not among numbers. */
    private static final Pattern NO_NUMBER = Table.words("totals?|sum|nan|n/a|none|null|.");

    private PlainNames() {}

    /** Refuses the first vertex whose name is of no such kind. */
    static void require(NamedGraph graph, GraphText text, String format) {
        Labels names = graph.labels();
        boolean amongNumbers = IntStream.range(0, names.size()).anyMatch(v -> names.get(v) instanceof Long);
        for (int v = 0; v < names.size(); v++) {
            if (names.get(v) instanceof String name && (!isKnown(name, amongNumbers) || listsOthers(graph, v))) {
                if (!amongNumbers && haveOneShape(graph)) {
                    return;
                }
                String cause = Names.excerpt(name) + " does not look like the name of a vertex; if it is one, say"
                        + " --graph-format " + format;
                throw text.rows().stream()
                        .filter(row -> row.text().contains(name))
                        .findFirst()
                        .map(row -> row.fault(cause))
                        .orElseGet(() -> text.fault(cause));
            }
        }
    }

    private static boolean isKnown(String name, boolean amongNumbers) {
        if (NO_NUMBER.matcher(name).matches()) {
            return !amongNumbers
                    || (name.length() == 1 && HAS_LETTER.matcher(name).matches());
        }
        return WORD.matcher(name).matches()
                || (Table.isAny(List.of(HAS_LETTER, COORDINATE, DIGIT_GROUPS), name)
                        && !Table.isAny(NO_NAMES, name)
                        && !Table.isFraction(name));
    }

    /** Tells whether a name is made of those of other vertices. One that lies next to them, as A-B between A and B, is no list. */
    private static boolean listsOthers(NamedGraph graph, int vertex) {
        String[] parts = SEPARATOR.split(graph.labels().text(vertex), -1);
        return parts.length > 1
                && Stream.of(parts)
                        .mapToInt(graph::find)
                        .allMatch(part -> part >= 0 && !graph.graph().hasEdge(vertex, part));
    }

    /** Names such as 1.2 or [0, 1] are meant where all are like that, and some edges meet. */
    private static boolean haveOneShape(NamedGraph graph) {
        Labels names = graph.labels();
        long shapes = IntStream.range(0, names.size())
                .mapToObj(v -> names.text(v).replaceAll("-?[\\p{L}\\d]++", "0"))
                .distinct()
                .count();
        return shapes == 1 && 2L * graph.graph().edgeCount() > names.size();
    }
}
