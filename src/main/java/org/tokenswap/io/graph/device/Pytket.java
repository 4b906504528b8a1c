package org.tokenswap.io.graph.device;

import java.util.List;
import java.util.Map;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.Rates;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.json.Qubits;

/** A pytket {@code Architecture} or {@code FullyConnected}, alone or in a {@code BackendInfo}. */
public final class Pytket extends GraphFormat {
    public Pytket() {
        super("pytket", text -> isArchitecture(architecture(text)));
    }

    private static JsonValue architecture(GraphText text) {
        return text.value().at("architecture").or(text.value());
    }

    private static boolean isArchitecture(JsonValue root) {
        return root.at("links").first().has("link")
                || (root.at("nodes").first().raw() instanceof List<?> unit
                        && unit.size() == 2
                        && unit.get(1) instanceof List<?>);
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue architecture = architecture(text);
        List<Object> nodes =
                architecture.get("nodes").items().stream().map(Pytket::name).toList();
        nodes.forEach(draft::listVertex);
        if (!architecture.has("links")) {
            draft.addClique(nodes);
            draft.warn("there are no 'links', so all qubits are taken to be coupled, as in FullyConnected");
            return;
        }
        for (JsonValue link : architecture.get("links").items()) {
            List<Object> ends = ends(link.get("link"));
            double weight = link.get("weight").number();
            draft.addEdge(ends.get(0), ends.get(1), EdgeData.ofWeight(weight));
        }
        Rates rates = new Rates(draft);
        for (JsonValue entry : text.value().at("all_edge_gate_errors").itemsIfAny()) {
            Map<String, JsonValue> errors = entry.items(2).get(1).members();
            // This is Qiskit's rzz, which counts only where it is the only gate.
            errors.keySet().removeIf(gate -> gate.equals("ZZPhase") && errors.size() > 1);
            errors.values().forEach(error -> rates.add(ends(entry.items().get(0)), error.number()));
        }
        for (JsonValue entry : text.value().at("averaged_edge_gate_errors").itemsIfAny()) {
            rates.add(ends(entry.items(2).get(0)), entry.items().get(1).number());
        }
        rates.apply();
    }

    private static List<Object> ends(JsonValue pair) {
        return pair.items(2).stream().map(Pytket::name).toList();
    }

    private static Object name(JsonValue node) {
        List<JsonValue> parts = node.items(2);
        return Qubits.ofIndexed(
                        parts.get(0).text(),
                        parts.get(1).items().stream().map(JsonValue::integer).toList())
                .orElseGet(parts.get(0)::text);
    }
}
