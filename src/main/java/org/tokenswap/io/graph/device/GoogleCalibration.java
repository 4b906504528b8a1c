package org.tokenswap.io.graph.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.KeyValues;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/** A Google calibration: Cirq's JSON, its print, or the text form of protocol buffers. Each measured pair is a coupler. */
public final class GoogleCalibration extends GraphFormat {
    private static final Pattern PROTO = Pattern.compile("(timestamp_ms: \\d++\\s++)?metrics ?\\{");

    /** The metrics that serve as a gate's error, best first. Cirq's noise model takes the first. */
    private static final List<Pattern> ERRORS = Stream.of(
                    "parallel_.*pauli", ".*pauli", "parallel_.*average", ".*average")
            .map(kind -> Pattern.compile("two_qubit_" + kind + "_error.*"))
            .toList();

    private record Metric(String name, List<?> qubits, double value) {}

    public GoogleCalibration() {
        super("google-calibration", text -> text.startsWith(PROTO) || hasMetrics(list(text)));
    }

    private static boolean hasMetrics(JsonValue all) {
        return all.isList()
                ? all.items().stream().anyMatch(metric -> metric.has("targets"))
                : ERRORS.stream().anyMatch(name -> !all.keys(name).isEmpty());
    }

    private static JsonValue list(GraphText text) {
        JsonValue root = text.value();
        return root.at("metrics", "metrics").or(root.at("metrics")).or(root);
    }

    private static List<Metric> metrics(GraphText text) {
        if (!text.isLiteral()) {
            List<KeyValues> all =
                    KeyValues.parse(text.record(), "calibration", "{}").all("metrics");
            return all.stream().map(GoogleCalibration::ofProto).toList();
        } else if (list(text).isList()) {
            return list(text).items().stream().map(GoogleCalibration::ofJson).toList();
        }
        List<Metric> metrics = new ArrayList<>();
        for (Map.Entry<String, JsonValue> kind : list(text).members().entrySet()) {
            kind.getValue()
                    .forEachEntry((targets, values) -> metrics.add(new Metric(
                            kind.getKey(), qubits(targets), EdgeData.of(values).weight())));
        }
        return metrics;
    }

    private static Metric ofProto(KeyValues metric) {
        List<String> targets =
                metric.all("targets").stream().map(KeyValues::text).toList();
        Optional<String> value = metric.all("values").stream().findFirst().flatMap(first -> first.value("double_val"));
        return new Metric(
                metric.value("name").orElse(""),
                targets,
                Table.decimal(value.orElse("")).orElse(Double.NaN));
    }

    private static Metric ofJson(JsonValue metric) {
        JsonValue value = metric.get("values").first();
        double number = value.at("doubleVal").or(value.at("double_val")).number();
        return new Metric(metric.get("name").text(), qubits(metric.get("targets")), number);
    }

    private static List<Object> qubits(JsonValue targets) {
        return GateSite.of(targets).map(GateSite::qubits).orElse(List.of());
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        List<Metric> metrics = metrics(text);
        Pattern error = ERRORS.stream()
                .filter(kind -> metrics.stream()
                        .anyMatch(metric -> kind.matcher(metric.name).matches()))
                .findFirst()
                .orElseThrow(() -> text.fault("no metric is the Pauli error or average error of a two-qubit gate"));
        for (Metric metric : metrics) {
            List<Object> qubits = metric.qubits.stream()
                    .map(qubit -> Names.canonical(qubit.toString().replaceFirst("^q(?=\\d+_)", "")))
                    .toList();
            qubits.forEach(draft::addVertex);
            if (qubits.size() == 2 && Table.isAny(ERRORS, metric.name)) {
                double rate = error.matcher(metric.name).matches() ? metric.value : Double.NaN;
                draft.addEdge(qubits.get(0), qubits.get(1), EdgeData.ofError(rate));
            }
        }
    }
}
