package org.tokenswap.io.graph.device;

import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.literal.PairList;
import org.tokenswap.io.json.JsonValue;

/** An OpenQL platform of one core. A topology without edges joins all qubits, as it does in OpenQL. */
public final class OpenQl extends GraphFormat {
    public OpenQl() {
        super("openql", text -> text.value().has("hardware_settings"));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        long count = text.value().get("hardware_settings").get("qubit_number").integer();
        draft.declareCount(count);
        JsonValue topology = text.value().get("topology");
        Object connectivity = topology.at("connectivity").raw();
        if (topology.at("number_of_cores").number() > 1) {
            throw topology.fault("a platform of several cores is not read; list its couplers as edges");
        } else if ("full".equals(connectivity) || (connectivity == null && !topology.has("edges"))) {
            draft.addClique(count);
            draft.warn("the topology specifies no edges, so all qubits are taken to be coupled");
        } else {
            PairList.addAll(topology.at("edges"), draft);
        }
    }
}
