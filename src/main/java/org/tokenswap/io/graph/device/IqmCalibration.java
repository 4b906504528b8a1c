package org.tokenswap.io.graph.device;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;

/** IQM's quality metrics, as observations or by name. Each pair of qubits with the fidelity of a cz or move is a coupler. */
public final class IqmCalibration extends GraphFormat {
    private static final Pattern GATE_FIDELITY = Pattern.compile(
            "(?:metrics\\.)?irb\\.(?:cz|move)\\..*\\.([^.]++)\\.fidelity.*|([^.]++)\\.(?:cz|move)_gate_fidelity");

    private static final Pattern QUBIT = Pattern.compile("(?<![A-Za-z\\d])QB\\d++");

    public IqmCalibration() {
        super(
                "iqm-calibration",
                text -> metrics(text.value()).keySet().stream().anyMatch(GATE_FIDELITY.asMatchPredicate()));
    }

    private static Map<String, JsonValue> metrics(JsonValue root) {
        JsonValue all = root.at("observations").or(root.at("metrics")).or(root);
        if (!all.isList()) {
            return all.isObject() ? all.members() : Map.of();
        }
        return all.items().stream()
                .takeWhile(observation -> observation.has("dut_field"))
                .collect(Collectors.toMap(
                        observation -> observation.get("dut_field").text(),
                        observation -> observation,
                        (old, later) -> later));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        metrics(text.value()).forEach((name, metric) -> {
            QUBIT.matcher(name).results().forEach(qubit -> draft.addVertex(qubit.group()));
            Matcher parts = GATE_FIDELITY.matcher(name);
            if (parts.matches()) {
                // The tunable coupler TC-1-2 joins QB1 and QB2.
                String locus = Objects.requireNonNullElse(parts.group(1), parts.group(2))
                        .replaceFirst("^TC-(\\d+)-(\\d+)", "QB$1__QB$2");
                String[] ends = locus.split("__", -1);
                if (ends.length != 2) {
                    throw metric.fault("expected a pair of qubits such as QB1__QB2 in " + Names.excerpt(name));
                }
                Object value = metric.at("invalid").isTrue()
                        ? ""
                        : metric.at("value").or(metric).raw();
                draft.addEdge(ends[0], ends[1], EdgeData.NONE.with("fidelity", String.valueOf(value)));
            }
        });
    }
}
