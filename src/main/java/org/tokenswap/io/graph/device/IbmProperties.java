package org.tokenswap.io.graph.device;

import java.util.List;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;

/** IBM backend properties: a calibration, in which each gate on two qubits is a coupler with its error. */
public final class IbmProperties extends GraphFormat {
    public IbmProperties() {
        super(
                "ibm-properties",
                text -> text.value().at("qubits").isList()
                        && text.value().at("gates").isList()
                        && text.value().at("gates").items().stream().anyMatch(gate -> gate.has("qubits")));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        List<JsonValue> qubits = text.value().get("qubits").items();
        draft.declareCount(qubits.size());
        for (int qubit = 0; qubit < qubits.size(); qubit++) {
            if (parameter(qubits.get(qubit), "operational") == 0) {
                draft.markDead((long) qubit);
            }
        }
        for (JsonValue gate : text.value().get("gates").items()) {
            int size = gate.get("qubits").items().size();
            if (size > 2) {
                throw gate.fault("a gate on " + size + " qubits is no coupler");
            }
            JsonValue parameters = gate.get("parameters");
            EdgeData data = EdgeData.ofError(parameter(parameters, "gate_error"))
                    .ofGate(String.valueOf(gate.get("gate").raw()))
                    .deadIf(parameter(parameters, "operational") == 0);
            GateSite.of(gate.get("qubits")).ifPresent(site -> site.addTo(draft, data));
        }
    }

    private static double parameter(JsonValue parameters, String name) {
        return parameters.itemsIfAny().stream()
                .filter(parameter -> name.equals(parameter.at("name").raw()))
                .map(parameter -> parameter.get("value"))
                .mapToDouble(value -> value.raw() instanceof Boolean ? (value.isTrue() ? 1 : 0) : value.number())
                .findFirst()
                .orElse(Double.NaN);
    }
}
