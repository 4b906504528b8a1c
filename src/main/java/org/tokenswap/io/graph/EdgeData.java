package org.tokenswap.io.graph;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/**
 * What a file says of an edge beside its ends. NaN stands for a number that is not given.
 *
 * @param error the error rate of one two-qubit gate
 */
public record EdgeData(double weight, double error, boolean dead) {
    public static final EdgeData NONE = new EdgeData(Double.NaN, Double.NaN, false);

    private static final Pattern WEIGHT = Table.words("(edge ?|swap ?)?(weight|cost)s?|w");

    /** These give way to a weight or cost. */
    private static final Pattern LIKE_A_WEIGHT = Table.words("value|distance|length");

    private static final String IN_PERCENT = "( ?(in ?)?[(\\[]?(?<percent>%|percent|pct)[)\\]]?)?";
    private static final String GATE = "((gate|two ?qubit|2q|cx|cz|cnot|ecr) ?){0,2}";
    private static final Pattern ERROR = Table.words(GATE + "(error|err|infidelity)( ?rate)?" + IN_PERCENT);
    private static final Pattern FIDELITY = Table.words(GATE + "fidelity" + IN_PERCENT);
    private static final Pattern DEAD = Table.words("(is ?)?(dead|faulty|broken)");
    private static final Pattern ALIVE = Table.words("(is ?)?(operational|working|alive)");
    private static final Pattern STATUS = Table.words("status");

    public static EdgeData ofWeight(double weight) {
        return new EdgeData(weight, Double.NaN, false);
    }

    public static EdgeData ofError(double error) {
        return new EdgeData(Double.NaN, error, false);
    }

    public static EdgeData ofFidelity(double fidelity) {
        return ofError(1 - fidelity);
    }

    /** Tells whether a column or attribute of this name is one that is kept. */
    public static boolean isKnown(String key) {
        return Stream.of(WEIGHT, LIKE_A_WEIGHT, ERROR, FIDELITY, DEAD, ALIVE, STATUS)
                .anyMatch(words -> words.matcher(key).matches());
    }

    /** Reads a weight, or an object of attributes. */
    public static EdgeData of(JsonValue value) {
        if (!value.isObject()) {
            return value.raw() instanceof Number ? ofWeight(value.number()) : NONE;
        }
        // rustworkx keeps attributes one level down.
        EdgeData data = value.get("data").isObject() ? of(value.get("data")) : NONE;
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

    /** Adds an attribute. One that is no weight, error, fidelity or dead flag changes nothing. */
    public EdgeData with(String key, String value) {
        Matcher rate = ERROR.matcher(key);
        if (WEIGHT.matcher(key).matches()
                || (Double.isNaN(weight) && LIKE_A_WEIGHT.matcher(key).matches())) {
            return new EdgeData(number(value, false), error, dead);
        } else if (rate.matches()) {
            return new EdgeData(weight, number(value, rate.group("percent") != null), dead);
        } else if (rate.usePattern(FIDELITY).matches()) {
            return new EdgeData(weight, 1 - number(value, rate.group("percent") != null), dead);
        }
        return deadIf(saysDead(key, value));
    }

    /** Tells whether an attribute, of an edge or a vertex, marks it as dead. */
    public static boolean saysDead(String key, String value) {
        return (DEAD.matcher(key).matches() && value.strip().matches("(?i)true|yes|1(\\.0)?"))
                || (ALIVE.matcher(key).matches() && value.strip().matches("(?i)false|no|0(\\.0)?"))
                || (STATUS.matcher(key).matches() && value.strip().matches("(?i)dead|faulty|broken|down|offline"));
    }

    private static double number(String value, boolean inPercent) {
        String text = value.strip();
        boolean sign = text.endsWith("%");
        return Table.decimal(sign ? text.substring(0, text.length() - 1).strip() : text)
                        .orElse(Double.NaN)
                / (sign || inPercent ? 100 : 1);
    }

    public EdgeData deadIf(boolean condition) {
        return condition ? new EdgeData(weight, error, true) : this;
    }
}
