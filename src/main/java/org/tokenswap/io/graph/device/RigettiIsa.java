package org.tokenswap.io.graph.device;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.literal.PairList;
import org.tokenswap.io.json.JsonValue;

/** A Rigetti QCS instruction set architecture, with the fidelities of its instructions. */
public final class RigettiIsa extends GraphFormat {
    public RigettiIsa() {
        super("rigetti-isa");
    }

    @Override
    public Fit fit(GraphText text) {
        return Fit.MARKED.when(text.value().at("architecture").has("edges"));
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        JsonValue architecture = text.value().get("architecture");
        for (JsonValue node : architecture.get("nodes").items()) {
            draft.listVertex(node.get("node_id").name());
            if (node.get("dead").isTrue()) {
                draft.markDead(node.get("node_id").name());
            }
        }
        Map<Set<Object>, Double> best = new HashMap<>();
        for (JsonValue instruction : text.value().get("instructions").itemsIfAny()) {
            for (JsonValue site : instruction.at("sites").itemsIfAny()) {
                for (JsonValue measured : site.at("characteristics").itemsIfAny()) {
                    if (Couplers.isGateFidelity(measured.at("name").raw()) && measured.has("value")) {
                        best.merge(qubits(site), measured.get("value").number(), Math::max);
                    }
                }
            }
        }
        for (JsonValue edge : architecture.get("edges").items()) {
            EdgeData data = EdgeData.ofFidelity(best.getOrDefault(qubits(edge), Double.NaN));
            PairList.add(edge.get("node_ids"), data.deadIf(edge.get("dead").isTrue()), draft);
        }
    }

    private static Set<Object> qubits(JsonValue site) {
        return site.get("node_ids").items().stream().map(JsonValue::name).collect(Collectors.toSet());
    }
}
