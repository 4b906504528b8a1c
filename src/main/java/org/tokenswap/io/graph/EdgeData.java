package org.tokenswap.io.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/**
 * What a file says of an edge beside its ends. NaN stands for a number that is not given.
 *
 * @param weightName what the weight was called
 * @param error the error rate of the best two-qubit gate
 * @param errorName what that was called
 * @param gate {@code rzz} or {@code sx}, which have rules of their own, or else empty
 * @param hadUncertainty whether a bare {@code error} was passed over for a fidelity or a gate's error
 */
public record EdgeData(
        double weight,
        Attribute weightName,
        double error,
        Attribute errorName,
        String gate,
        boolean dead,
        boolean hadUncertainty) {
    public static final EdgeData NONE = ofWeight(Double.NaN);

    private static final Pattern SPECIAL_GATE = Pattern.compile("(rzz|sx)[\\d_]*");
    private static final Pattern UNSET = Table.words("|-|nan|none|null|n/a");
    private static final Pattern YES = Table.words("true|t|yes|y|x|ok|1(\\.0)?|wahr|vrai");
    private static final Pattern NO = Table.words("false|f|no|n|0(\\.0)?|falsch|faux");
    private static final Pattern DOWN = Table.words("dead|faulty|broken|failed|down|off(line)?|disabled|inactive");

    public static EdgeData ofWeight(double weight) {
        return new EdgeData(weight, Attribute.LENGTH, Double.NaN, Attribute.UNKNOWN, "", false, false);
    }

    /** Reads {@code name=number}, or a number that has no name and so is a weight. */
    public static EdgeData ofRate(String text) {
        int end = Math.max(text.indexOf('='), text.indexOf(':'));
        return text.isEmpty() ? NONE : NONE.with(end < 0 ? "weight" : text.substring(0, end), text.substring(end + 1));
    }

    public static EdgeData ofError(double error) {
        return NONE.withError(error, Attribute.ERROR);
    }

    /** Reads a weight, or an object of attributes. Qiskit pairs a number with its date, and Cirq puts it in a list. */
    public static EdgeData of(JsonValue value) {
        if (!value.isObject()) {
            return bare(value) instanceof Number number
                    ? ofWeight(number.doubleValue())
                    : value.raw() instanceof String text ? ofRate(text) : NONE;
        }
        // rustworkx keeps attributes one level down.
        EdgeData data = value.get("data").isObject() ? of(value.get("data")) : NONE;
        for (Map.Entry<String, JsonValue> member : value.members().entrySet()) {
            Object raw = bare(member.getValue());
            if (raw instanceof Number || raw instanceof String || raw instanceof Boolean) {
                data = data.with(member.getKey(), raw.toString());
            }
        }
        return data;
    }

    private static @Nullable Object bare(JsonValue value) {
        return value.raw() instanceof List<?> parts
                        && !parts.isEmpty()
                        && parts.stream().skip(1).allMatch(Map.of()::equals)
                ? parts.get(0)
                : value.raw();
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

    /** Adds an attribute. One of an unknown name changes nothing. */
    public EdgeData with(String key, String value) {
        Attribute name = Attribute.of(key);
        return switch (name) {
            case LENGTH, WEIGHT, COST ->
                name.compareTo(weightName) < 0
                        ? this
                        : new EdgeData(number(key, value), name, error, errorName, gate, dead, hadUncertainty);
            case BARE_ERROR, ERROR -> withError(number(key, value), name);
            case FIDELITY -> withError(1 - number(key, value), Attribute.ERROR);
            case GATE, LABEL -> ofGate(value);
            default -> deadIf(saysDead(key, value));
        };
    }

    /** Of several gates the best counts. */
    private EdgeData withError(double rate, Attribute name) {
        boolean clash = errorName != Attribute.UNKNOWN && errorName != name;
        boolean replaces = clash ? name == Attribute.ERROR : Double.isNaN(error) || rate < error;
        return new EdgeData(
                weight,
                weightName,
                replaces ? rate : error,
                replaces ? name : errorName,
                gate,
                dead,
                hadUncertainty || (clash && Math.abs(rate - error) > Math.max(rate, error) / 10));
    }

    public EdgeData ofGate(String name) {
        if (name.isEmpty()) {
            return this;
        }
        Matcher special = SPECIAL_GATE.matcher(name.strip().toLowerCase(Locale.ROOT));
        return special.matches()
                ? new EdgeData(weight, weightName, error, errorName, special.group(1), dead, hadUncertainty)
                : this;
    }

    /** IBM compiles a swap to cx, cz or ecr, with sx between them. So rzz plays no part where those exist. */
    boolean isOfSideGate() {
        return gate.equals("rzz");
    }

    /** Tells whether this gate on one qubit is the sx that a swap needs, and has failed. */
    boolean killsItsQubit() {
        return gate.equals("sx") && (dead || error == 1);
    }

    /** Tells whether an attribute, of an edge or a vertex, marks it as dead. A flag in unknown words does, as that gets a warning. */
    public static boolean saysDead(String key, String value) {
        String flag = value.strip();
        return switch (Attribute.of(key)) {
            case DEAD -> !UNSET.matcher(flag).matches() && !NO.matcher(flag).matches();
            case ALIVE -> !UNSET.matcher(flag).matches() && !YES.matcher(flag).matches();
            case STATUS -> DOWN.matcher(flag).matches();
            default -> false;
        };
    }

    private static double number(String key, String value) {
        String text = value.strip();
        boolean sign = text.endsWith("%");
        boolean inPercent = key.contains("%")
                || key.toLowerCase(Locale.ROOT).contains("pct")
                || key.toLowerCase(Locale.ROOT).contains("percent");
        return Table.decimal(sign ? text.substring(0, text.length() - 1).strip() : text)
                        .orElse(Double.NaN)
                / (sign || inPercent ? 100 : 1);
    }

    public EdgeData deadIf(boolean condition) {
        return condition ? new EdgeData(weight, weightName, error, errorName, gate, true, hadUncertainty) : this;
    }
}
