package org.tokenswap.io.graph;

import static org.tokenswap.io.graph.GateSite.SWAPPING;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.io.text.Table;

/** What a column or key says of an edge, going by its name. A later kind of weight goes before an earlier one. */
public enum Attribute {
    LENGTH("value|distance|length"),
    WEIGHT("(edge ?|swap ?)?weights?|w"),
    COST("(edge ?|swap ?)?costs?"),
    /** Beside a fidelity, this may be its uncertainty. */
    BARE_ERROR("(errors?|err)" + Words.PERCENT),
    ERROR(Words.GATE + "(errors?|err|infidelity)( ?rates?)?" + Words.GATE_AFTER + Words.PERCENT + "|(e|optype\\.)("
            + SWAPPING + ")"),
    FIDELITY(Words.GATE + "fid(elity|elities)?" + Words.GATE_AFTER + Words.PERCENT + "|f(" + SWAPPING + ")"),
    GATE("gate( ?(name|type))?|instruction|operation|operator"),
    DEAD("(is ?)?(dead|faulty|broken)"),
    ALIVE("(is ?)?(operational|working|alive)"),
    STATUS("status"),
    /** This may name a gate, but also an end of the edge or anything else. */
    LABEL("name|op|type|kind"),
    UNKNOWN("(?s).*");

    private static final class Words {
        static final String PERCENT = "( ?(in ?)?[(\\[]?(%|percent|pct)[)\\]]?)?";
        static final String GATE = "((gate|edge|coupler|two ?q(ubit)?|2q|" + SWAPPING + ") ?){0,2}";
        static final String GATE_AFTER = "( ?(2q|" + SWAPPING + "))?";
    }

    /** A file has few names and asks for each once per edge. */
    private static final Map<String, Attribute> SEEN = new ConcurrentHashMap<>();

    private static final int MAX_SEEN = 1000;

    private final Pattern names;

    Attribute(String names) {
        this.names = Table.words(names);
    }

    public static Attribute of(String name) {
        if (SEEN.size() > MAX_SEEN) {
            SEEN.clear();
        }
        return SEEN.computeIfAbsent(
                name,
                key -> Stream.of(values())
                        .filter(kind -> kind.names.matcher(key.strip()).matches())
                        .findFirst()
                        .orElseThrow());
    }

    public static boolean isKnown(String name) {
        return of(name).compareTo(LABEL) < 0;
    }

    public boolean isRate() {
        return this == BARE_ERROR || this == ERROR || this == FIDELITY;
    }
}
