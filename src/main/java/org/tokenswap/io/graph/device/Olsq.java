package org.tokenswap.io.graph.device;

import java.util.List;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;

/** An OLSQ device, whose fidelities follow the order of its edges. */
public final class Olsq extends GraphFormat {
    public Olsq() {
        super("olsq", text -> text.value().has("list_qubit_edge"));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        draft.declareCount(root.get("count_physical_qubit").integer());
        List<JsonValue> edges = root.get("list_qubit_edge").items();
        List<JsonValue> fidelities =
                root.has("list_fidelity_two") ? root.get("list_fidelity_two").items(edges.size()) : List.of();
        for (int i = 0; i < edges.size(); i++) {
            double fidelity =
                    fidelities.isEmpty() ? Double.NaN : fidelities.get(i).number();
            GateSite.require(edges.get(i)).addTo(draft, EdgeData.ofError(1 - fidelity));
        }
    }
}
