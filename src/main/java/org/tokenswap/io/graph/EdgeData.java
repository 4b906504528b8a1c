package org.tokenswap.io.graph;

import java.util.Map;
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

    private static final Pattern WEIGHT = Table.words("(edge ?|swap ?)?(weight|cost)s?|w|value");
    private static final String GATE = "((gate|two ?qubit|2q|cx|cz|cnot|ecr) ?){0,2}";
    private static final Pattern ERROR = Table.words(GATE + "(error|err|infidelity)( ?rate)?");
    private static final Pattern FIDELITY = Table.words(GATE + "fidelity");
    private static final Pattern DEAD = Table.words("dead");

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
        return Stream.of(WEIGHT, ERROR, FIDELITY, DEAD)
                .anyMatch(words -> words.matcher(key).matches());
    }

    /** Reads a weight, or an object of attributes. */
    public static EdgeData of(JsonValue value) {
        if (!value.isObject()) {
            return value.raw() instanceof Number ? ofWeight(value.number()) : NONE;
        }
        EdgeData data = NONE;
        for (Map.Entry<String, JsonValue> member : value.members().entrySet()) {
            Object raw = member.getValue().raw();
            if (raw instanceof Number || raw instanceof String || raw instanceof Boolean) {
                data = data.with(member.getKey(), raw.toString());
            }
        }
        return data;
    }

    /** Adds an attribute. One that is no weight, error, fidelity or dead flag changes nothing. */
    public EdgeData with(String key, String value) {
        if (WEIGHT.matcher(key).matches()) {
            // A value, as GML calls a weight, gives way to a weight or cost.
            return key.equalsIgnoreCase("value") && !Double.isNaN(weight)
                    ? this
                    : new EdgeData(number(value), error, dead);
        } else if (ERROR.matcher(key).matches()) {
            return new EdgeData(weight, number(value), dead);
        } else if (FIDELITY.matcher(key).matches()) {
            return new EdgeData(weight, 1 - number(value), dead);
        }
        return deadIf(DEAD.matcher(key).matches() && value.strip().matches("(?i)true|yes|1"));
    }

    private static double number(String value) {
        return Table.decimal(value.strip()).orElse(Double.NaN);
    }

    public EdgeData deadIf(boolean condition) {
        return condition ? new EdgeData(weight, error, true) : this;
    }
}
