package org.tokenswap.io.input;

import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.device.DeviceObject;
import org.tokenswap.io.graph.literal.PairList;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Labels;

/** The graph of one of our own instances, with its order of the vertices. */
final class InstanceGraph extends GraphFormat {
    InstanceGraph() {
        super(
                "instance",
                text -> text.value().has("edges") || text.value().at("graph").raw() instanceof String);
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        JsonValue vertices = root.get("vertices").or(root.get("num_qubits")).or(root.get("n_qubits"));
        if (vertices.isList()) {
            draft.declare(
                    Labels.of(vertices.items().stream().map(JsonValue::label).toList()));
        } else if (!vertices.isNull()) {
            draft.declareCount(vertices.integer());
        }
        if (root.has("edges") && root.has("graph")) {
            throw root.fault("give 'edges' or 'graph', not both");
        } else if (root.has("graph")) {
            draft.addSpec(Graph.parse(root.get("graph").text()));
        } else {
            PairList.addAll(root.get("edges"), draft);
            DeviceObject.addDetails(root, draft);
        }
    }
}
