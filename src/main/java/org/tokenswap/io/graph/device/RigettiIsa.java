package org.tokenswap.io.graph.device;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tokenswap.io.graph.Attribute;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.Rates;
import org.tokenswap.io.json.JsonValue;

/** A Rigetti QCS instruction set architecture, with the fidelities of its instructions. As in pyQuil, a part without one is dead. */
public final class RigettiIsa extends GraphFormat {
    public RigettiIsa() {
        super("rigetti-isa", text -> text.value().at("architecture").has("edges"));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue architecture = text.value().get("architecture");
        List<JsonValue> instructions = text.value().get("instructions").itemsIfAny();
        Set<Set<Object>> served = new HashSet<>();
        Rates rates = new Rates(draft);
        for (JsonValue instruction : instructions) {
            for (JsonValue site : instruction.at("sites").itemsIfAny()) {
                served.add(qubits(site));
                for (JsonValue measured : site.at("characteristics").itemsIfAny()) {
                    if (Attribute.of(String.valueOf(measured.at("name").raw())) == Attribute.FIDELITY) {
                        rates.add(qubits(site), 1 - measured.get("value").number());
                    }
                }
            }
        }
        // A file with no instruction for any qubit, or for any edge, says nothing of which are dead.
        Predicate<Set<Object>> isIdle =
                part -> !served.contains(part) && served.stream().anyMatch(site -> site.size() == part.size());
        for (JsonValue node : architecture.get("nodes").items()) {
            Object qubit = node.get("node_id").name();
            draft.listVertex(qubit, node.get("dead").isTrue() || isIdle.test(Set.of(qubit)));
        }
        for (JsonValue edge : architecture.get("edges").items()) {
            GateSite.require(edge.get("node_ids"))
                    .addTo(draft, EdgeData.NONE.deadIf(edge.get("dead").isTrue() || isIdle.test(qubits(edge))));
        }
        rates.apply();
    }

    private static Set<Object> qubits(JsonValue site) {
        return site.get("node_ids").items().stream().map(JsonValue::name).collect(Collectors.toSet());
    }
}
