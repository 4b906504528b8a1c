package org.tokenswap.io.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/**
 * What a file says of an edge beside its ends. NaN stands for a number that is not given.
 *
 * @param weightRank how surely the attribute that gave the weight means a cost
 * @param error the error rate of the best two-qubit gate
 */
public record EdgeData(double weight, int weightRank, double error, boolean dead) {
    public static final EdgeData NONE = new EdgeData(Double.NaN, 0, Double.NaN, false);

    /** Names of a weight; each gives way to those after it. */
    private static final List<Pattern> WEIGHTS = List.of(
            Table.words("value|distance|length"),
            Table.words("(edge ?|swap ?)?weights?|w"),
            Table.words("(edge ?|swap ?)?costs?"));

    private static final String IN_PERCENT = "( ?(in ?)?[(\\[]?(?<percent>%|percent|pct)[)\\]]?)?";
    private static final String GATE = "((gate|two ?qubit|2q|cx|cz|cnot|ecr) ?){0,2}";
    private static final Pattern ERROR = Table.words(GATE + "(error|err|infidelity)( ?rate)?" + IN_PERCENT);
    private static final Pattern FIDELITY = Table.words(GATE + "fidelity" + IN_PERCENT);
    private static final Pattern DEAD = Table.words("(is ?)?(dead|faulty|broken)");
    private static final Pattern ALIVE = Table.words("(is ?)?(operational|working|alive)");
    private static final Pattern STATUS = Table.words("status");
    private static final List<Pattern> KNOWN = Stream.concat(
                    WEIGHTS.stream(), Stream.of(ERROR, FIDELITY, DEAD, ALIVE, STATUS))
            .toList();

    private static final Pattern UNSET = Table.words("|-|nan|none|null|n/a");
    private static final Pattern YES = Table.words("true|t|yes|y|x|ok|1(\\.0)?|wahr|vrai");
    private static final Pattern NO = Table.words("false|f|no|n|0(\\.0)?|falsch|faux");
    private static final Pattern DOWN = Table.words("dead|faulty|broken|failed|down|off(line)?|disabled|inactive");

    public static EdgeData ofWeight(double weight) {
        return new EdgeData(weight, 0, Double.NaN, false);
    }

    public static EdgeData ofError(double error) {
        return new EdgeData(Double.NaN, 0, error, false);
    }

    public static EdgeData ofFidelity(double fidelity) {
        return ofError(1 - fidelity);
    }

    /** Tells whether a column or attribute of this name is one that is kept. */
    public static boolean isKnown(String key) {
        return Table.isAny(KNOWN, key);
    }

    /** Reads a weight, or an object of attributes. */
    public static EdgeData of(JsonValue value) {
        if (!value.isObject()) {
            return value.raw() instanceof Number ? ofWeight(value.number()) : NONE;
        }
        // rustworkx keeps attributes one level down.
        JsonValue inner = value.get("data");
        EdgeData data = inner.isObject() ? of(inner) : NONE;
        for (Map.Entry<String, JsonValue> member : value.members().entrySet()) {
            Object raw = member.getValue().raw();
            if (raw instanceof Number || raw instanceof String || raw instanceof Boolean) {
                data = data.with(member.getKey(), raw.toString());
            }
        }
        return data;
    }

    public static EdgeData of(Map<String, String> attributes) {
        EdgeData data = NONE;
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            data = data.with(attribute.getKey(), attribute.getValue());
        }
        return data;
    }

    /** Returns attributes in which the later value of a key replaces the earlier. It may be one of the arguments. */
    public static Map<String, String> overridden(Map<String, String> earlier, Map<String, String> later) {
        if (earlier.isEmpty() || later.isEmpty()) {
            return earlier.isEmpty() ? later : earlier;
        }
        Map<String, String> both = new LinkedHashMap<>(earlier);
        both.putAll(later);
        return both;
    }

    /** Adds an attribute. One that is no weight, error, fidelity or dead flag changes nothing. */
    public EdgeData with(String key, String value) {
        for (int rank = weightRank; rank < WEIGHTS.size(); rank++) {
            if (WEIGHTS.get(rank).matcher(key).matches()) {
                return new EdgeData(number(value, false), rank, error, dead);
            }
        }
        Matcher rate = ERROR.matcher(key);
        if (rate.matches()) {
            return withGate(number(value, rate.group("percent") != null));
        } else if (rate.usePattern(FIDELITY).matches()) {
            return withGate(1 - number(value, rate.group("percent") != null));
        }
        return deadIf(saysDead(key, value));
    }

    /** Adds the error rate of another gate; the best counts. */
    public EdgeData withGate(double gateError) {
        return Double.isNaN(error) || gateError < error ? new EdgeData(weight, weightRank, gateError, dead) : this;
    }

    /** Tells whether an attribute, of an edge or a vertex, marks it as dead. A flag in unknown words does, as that gets a warning. */
    public static boolean saysDead(String key, String value) {
        String flag = value.strip();
        if (DEAD.matcher(key).matches()) {
            return !UNSET.matcher(flag).matches() && !NO.matcher(flag).matches();
        } else if (ALIVE.matcher(key).matches()) {
            return !UNSET.matcher(flag).matches() && !YES.matcher(flag).matches();
        }
        return STATUS.matcher(key).matches() && DOWN.matcher(flag).matches();
    }

    private static double number(String value, boolean inPercent) {
        String text = value.strip();
        boolean sign = text.endsWith("%");
        return Table.decimal(sign ? text.substring(0, text.length() - 1).strip() : text)
                        .orElse(Double.NaN)
                / (sign || inPercent ? 100 : 1);
    }

    public EdgeData deadIf(boolean condition) {
        return condition ? new EdgeData(weight, weightRank, error, true) : this;
    }
}
