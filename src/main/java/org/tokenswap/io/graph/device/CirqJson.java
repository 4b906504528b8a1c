package org.tokenswap.io.graph.device;

import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;

/** Cirq's JSON of a device or its metadata. */
public final class CirqJson extends GraphFormat {
    public CirqJson() {
        super(
                "cirq",
                text -> text.value().has("cirq_type")
                        || text.value().first().first().has("cirq_type"));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue metadata = text.value().at("metadata").or(text.value());
        metadata.at("all_qubits")
                .or(metadata.at("qubits"))
                .itemsIfAny()
                .forEach(qubit -> draft.listVertex(name(qubit)));
        JsonValue graph = metadata.at("nx_graph");
        if (!graph.isNull()) {
            for (JsonValue link : graph.get("links").or(graph.get("edges")).items()) {
                draft.addEdge(name(link.get("source")), name(link.get("target")), EdgeData.of(link));
            }
            return;
        }
        for (JsonValue pair : (metadata.isList() ? metadata : metadata.get("qubit_pairs")).items()) {
            draft.addEdge(name(pair.items(2).get(0)), name(pair.items(2).get(1)));
        }
    }

    private static Object name(JsonValue qubit) {
        return switch (qubit.get("cirq_type").text()) {
            case "GridQubit" ->
                qubit.get("row").integer() + "_" + qubit.get("col").integer();
            case "LineQubit" -> qubit.get("x").integer();
            case "NamedQubit" -> qubit.get("name").text();
            default -> throw qubit.get("cirq_type").expected("GridQubit, LineQubit or NamedQubit");
        };
    }
}
