package org.tokenswap.io.graph.device;

import java.util.ArrayList;
import java.util.List;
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

    private record Metric(String name, GateSite site, double value) {}

    public GoogleCalibration() {
        super(
                "google-calibration",
                text -> text.startsWith(PROTO)
                        || (list(text).isList()
                                && list(text).items().stream().anyMatch(metric -> metric.has("targets")))
                        || ERRORS.stream()
                                .anyMatch(name -> !list(text).keys(name).isEmpty()));
    }

    private static JsonValue list(GraphText text) {
        JsonValue inner = text.value().at("metrics", "metrics").or(text.value().at("metrics"));
        return inner.or(text.value().isObject() ? text.value() : inner);
    }

    private static List<Metric> metrics(GraphText text) {
        List<Metric> metrics = new ArrayList<>();
        if (!text.isLiteral()) {
            for (KeyValues metric :
                    KeyValues.parse(text.record(), "calibration", "{}").all("metrics")) {
                List<Object> targets = metric.all("targets").stream()
                        .<Object>map(KeyValues::text)
                        .toList();
                String value = metric.all("values").stream()
                        .findFirst()
                        .flatMap(first -> first.value("double_val"))
                        .orElse("");
                metrics.add(new Metric(
                        metric.value("name").orElse(""),
                        new GateSite("", targets, ""),
                        Table.decimal(value).orElse(Double.NaN)));
            }
        } else if (list(text).isList()) {
            for (JsonValue metric : list(text).items()) {
                JsonValue value =
                        metric.get("values").itemsIfAny().stream().findFirst().orElse(metric);
                GateSite.of(metric.get("targets"))
                        .ifPresent(site -> metrics.add(new Metric(
                                metric.get("name").text(),
                                site,
                                value.at("doubleVal").or(value.at("double_val")).number())));
            }
        } else {
            list(text)
                    .members()
                    .forEach((name, byTargets) -> byTargets.forEachEntry((targets, values) -> GateSite.of(targets)
                            .ifPresent(site -> metrics.add(
                                    new Metric(name, site, EdgeData.of(values).weight())))));
        }
        return metrics;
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
            List<Object> qubits = metric.site.qubits().stream()
                    .map(qubit -> Names.canonical(qubit.toString().replaceFirst("^q(?=\\d+_)", "")))
                    .toList();
            qubits.forEach(draft::addVertex);
            if (qubits.size() == 2 && Table.isAny(ERRORS, metric.name)) {
                draft.addEdge(
                        qubits.get(0),
                        qubits.get(1),
                        EdgeData.ofError(error.matcher(metric.name).matches() ? metric.value : Double.NaN));
            }
        }
    }
}
