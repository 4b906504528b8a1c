package org.tokenswap.io.graph;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.json.Qubits;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/**
 * A pair of qubits, however it is spelled, perhaps with a gate before it and a rate after it: {@code 0-1}, {@code (0, 1): 0.01},
 * {@code cx0_1}, {@code QB1__QB2}. Keys, cells, gate names and printed objects are all read here.
 *
 * @param gate empty where none is named
 * @param qubits two, or one for a gate such as {@code sx3}
 * @param rate as it is written, perhaps as {@code error=0.01}, or empty
 */
public record GateSite(String gate, List<Object> qubits, String rate) {
    /** The two-qubit gates that vendors make swaps of. */
    static final String SWAPPING = "cx|cnot|cz|ecr|rxx|xx|ms|zz|i?swap|xy|cphase";

    /** What people call a column or key that holds such sites. */
    public static final Pattern HEADING = Table.words(
            "(qubit ?)?(edges?|pairs?|couplers?|couplings?|links?|connections?)|qubits|qargs|targets|locus|node ?ids");

    public static final Pattern GATE = Table.words(SWAPPING + "|rzz");

    private static final String COORDINATE = "\\d++_\\d++";
    private static final String NUMBERED = "[A-Za-z]*+\\d++";
    private static final String PRINTED = "[\\w.]*+[\\[(]\\d++(?:, ?\\d++)*+[\\])]";
    private static final String QUBIT = "['\"]?(" + String.join("|", COORDINATE, NUMBERED, PRINTED) + ")['\"]?";
    private static final String NUMBER = "[-+]?[\\d.,]++(?:[eE][-+]?\\d++)?%?|(?i:nan|none|undefined)";
    private static final String RATE_NAME = "(?i:(?:gate[ _])?(?:error|fidelity)(?: rate)? ?[=:] ?)?";
    private static final String RATE = "(?:[\\s:=,;]++(?:-> )?(" + RATE_NAME + "(?:" + NUMBER + ")),?)?";
    private static final String DASH = " ?(?:<?-++>?|[\\u2013\\u2192\\u2194]|__?) ?";
    private static final String PREFIX = "(|[A-Za-z]+?)[ _-]?";

    /** A comma or blank parts two qubits only within brackets, or in a cell that is known to hold a pair. */
    private static final List<Pattern> PAIRS = Stream.of(
                    QUBIT + DASH + QUBIT, "[(\\[{] ?" + QUBIT + "(?:[,;] ?| ++|" + DASH + ")" + QUBIT + " ?[)\\]}]")
            .map(pair -> Pattern.compile(PREFIX + pair + RATE))
            .toList();

    private static final Pattern SINGLE = Pattern.compile("([A-Za-z]*+)[ _]?[(\\[]?(\\d++),?[)\\]]?");
    private static final Pattern DIGITS = Pattern.compile("\\d++");

    /** Reads a text that shows by itself that it is a pair. */
    public static Optional<GateSite> pair(String text) {
        for (Pattern pattern : PAIRS) {
            Matcher parts = pattern.matcher(text.strip());
            if (parts.matches()) {
                // In cx0_1 the letters belong to neither qubit, and in q0_q1 to both.
                String letters = DIGITS.matcher(parts.group(2)).replaceAll("");
                boolean isGate = letters.matches("[A-Za-z]+") && Table.isNumber(parts.group(3));
                String first = parts.group(2).substring(isGate ? letters.length() : 0);
                return Optional.of(new GateSite(
                                isGate ? letters : parts.group(1),
                                List.of(name(first), name(parts.group(3))),
                                Objects.requireNonNullElse(parts.group(4), "")))
                        .filter(site -> shape(first).equals(shape(parts.group(3))));
            }
        }
        return Optional.empty();
    }

    /** Reads a cell that is known to hold the qubits of a gate. */
    public static Optional<GateSite> ofCell(String cell) {
        Matcher single = SINGLE.matcher(cell);
        return single.matches()
                ? Optional.of(new GateSite(single.group(1), List.of(name(single.group(2))), ""))
                : pair(cell).or(() -> pair("(" + cell + ")"));
    }

    /** Reads a list of one or two qubits, or a string that spells a pair. */
    public static Optional<GateSite> of(JsonValue value) {
        if (startsWithGate(value)) {
            return of(value.items().get(1))
                    .map(site -> new GateSite(value.items().get(0).text(), site.qubits, ""));
        } else if (value.raw() instanceof List<?> qubits && (qubits.size() == 1 || qubits.size() == 2)) {
            return Optional.of(new GateSite(
                    "", value.items().stream().map(JsonValue::label).toList(), ""));
        }
        return value.raw() instanceof String text ? pair(text).or(() -> pair("(" + text + ")")) : Optional.empty();
    }

    /** Tells whether a list begins as {@code ('cz', (0, 1))} does. */
    public static boolean startsWithGate(JsonValue value) {
        return value.raw() instanceof List<?> parts
                && parts.size() > 1
                && parts.get(1) instanceof List<?>
                && parts.get(0) instanceof String gate
                && GATE.matcher(gate).matches();
    }

    /** Finds the qubits that an object names: under a key for each end, under one for both, or in the name of its gate. */
    public static Optional<GateSite> ofObject(JsonValue edge) {
        JsonValue from = member(edge, EdgeColumns.FROM, "source");
        JsonValue to = member(edge, EdgeColumns.TO, "target");
        if (!from.isNull() && !to.isNull()) {
            return Optional.of(new GateSite("", List.of(from.label(), to.label()), ""));
        }
        return of(member(edge, HEADING, "qubits"))
                .or(() -> of(edge.at("gate").or(edge.at("name"))).filter(site -> !site.gate.isEmpty()));
    }

    private static JsonValue member(JsonValue edge, Pattern words, String usual) {
        List<String> keys = edge.has(usual) ? List.of() : edge.keys(words);
        return edge.at(keys.size() == 1 ? keys.get(0) : usual);
    }

    /** As {@link #of}, where nothing but a pair will do. */
    public static GateSite require(JsonValue value) {
        return of(value).filter(GateSite::isPair).orElseThrow(() -> value.expected("a pair of qubits"));
    }

    private static Object name(String qubit) {
        return Names.canonical(Qubits.plain(qubit));
    }

    private static String shape(String qubit) {
        return DIGITS.matcher(qubit).replaceAll("0");
    }

    public boolean isPair() {
        return qubits.size() == 2;
    }

    /** Adds a coupler, whose own rate serves where there is no other data, or notes what a gate on one qubit says of that qubit. */
    public void addTo(GraphDraft draft, EdgeData data) {
        EdgeData named = (data.equals(EdgeData.NONE) ? EdgeData.ofRate(rate) : data).ofGate(gate);
        if (isPair()) {
            draft.addEdge(qubits.get(0), qubits.get(1), named);
        } else if (named.killsItsQubit()) {
            draft.markDead(qubits.get(0));
        } else {
            draft.addVertex(qubits.get(0));
        }
    }
}
