package org.tokenswap.io.graph;

import java.util.List;
import java.util.regex.Pattern;
import org.tokenswap.io.text.Table;

/** What people call the two ends of an edge, in a header or as keys. */
public final class EdgeColumns {
    private static final String NOUN = "(node|vertex|qubit|end|id|[nvq])";

    public static final Pattern FROM = Table.words(
            "(source|src|from|start|tail|control|origin|left)( ?" + NOUN + ")?|u|" + NOUN + " ?[1a]|node|vertex|qubit");
    public static final Pattern TO = Table.words(
            "(target|dst|dest|destination|to|end|head|sink|right)( ?" + NOUN + ")?|v|" + NOUN + " ?[2b]|neighbou?r");
    public static final Pattern NEIGHBORS = Table.words(
            "neighbou?r(s| ?list)|nbrs|adj(acent( ?to)?|acency)?|connections|(connected|coupled) ?(to|with|qubits)");
    public static final List<Pattern> ENDS = List.of(FROM, TO);

    private EdgeColumns() {}

    static boolean isKnown(String word) {
        return Attribute.isKnown(word) || word.matches("(?i)" + NOUN + "[ _]?0") || Table.isAny(ENDS, word);
    }
}
