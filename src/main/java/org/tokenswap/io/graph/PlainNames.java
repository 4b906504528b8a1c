package org.tokenswap.io.graph;

import java.util.List;
import java.util.regex.Pattern;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;
import org.tokenswap.model.Labels;

/**
 * The names that a plain table may give its vertices: integers, coordinates, printed qubits and labels. Anything else, such as an
 * arrow, a list or a measurement, shows that the table is not what its reader took it for.
 */
final class PlainNames {
    private static final Pattern QUBIT = Pattern.compile("[\\w.]++[\\[(]\\d++(, ?\\d++)*+[\\])]");

    /** Has a letter, digit or symbol, and brackets only around a remark at its end, as in Paris (Texas). */
    private static final Pattern LABEL = Pattern.compile(
            "(?s)(?=.*[\\p{L}\\p{N}\\p{So}])(?![-+]?[\\d.]++[ ,]|.*: ?[\\d]*\\.\\d|.*:$)[^\\[\\]{}()<>;|=]++(\\([^()]++\\))?");

    private static final Pattern ADDRESS = Pattern.compile("\\d++ \\p{L}[\\p{L}\\d .'-]*+");
    private static final Pattern NO_VALUE = Table.words("totals?|nan|n/a|null|[-+.,\\d]++ ?(%|[mun\\u00b5]s|[gm]hz)");

    private PlainNames() {}

    /** Refuses the first vertex whose name is of no such kind. */
    static void require(Labels vertices, GraphText text, String format) {
        for (int v = 0; v < vertices.size(); v++) {
            if (vertices.get(v) instanceof String name && !isKnown(name)) {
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

    private static boolean isKnown(String name) {
        return (LABEL.matcher(name).matches() || Table.isAny(List.of(QUBIT, ADDRESS), name))
                && !NO_VALUE.matcher(name).matches()
                && !Table.isFraction(name);
    }
}
