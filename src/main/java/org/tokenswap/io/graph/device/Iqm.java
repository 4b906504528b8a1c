package org.tokenswap.io.graph.device;

import java.util.List;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.literal.PairList;
import org.tokenswap.io.json.JsonValue;

/** An IQM quantum architecture: static, with its connectivity, or dynamic, with the loci of its gates. */
public final class Iqm extends GraphFormat {
    public Iqm() {
        super("iqm", text -> isArchitecture(architecture(text)));
    }

    private static JsonValue architecture(GraphText text) {
        return text.value().at("quantum_architecture").or(text.value());
    }

    private static JsonValue connectivity(JsonValue architecture) {
        return architecture.at("qubit_connectivity").or(architecture.at("connectivity"));
    }

    private static boolean isArchitecture(JsonValue root) {
        return root.at("qubits").raw() instanceof List<?> qubits
                && qubits.stream().allMatch(qubit -> qubit instanceof String || qubit instanceof Long)
                && (connectivity(root).isList() || root.at("gates", "cz").has("implementations"));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue root = architecture(text);
        root.get("qubits").items().forEach(qubit -> draft.listVertex(qubit.name()));
        List<JsonValue> resonators = root.get("computational_resonators").itemsIfAny();
        resonators.forEach(resonator -> draft.listVertex(resonator.name()));
        if (!resonators.isEmpty()) {
            draft.warn("computational resonators are taken for vertices, like qubits");
        }
        if (connectivity(root).isNull()) {
            for (String gate : List.of("cz", "move")) {
                root.at("gates", gate, "implementations")
                        .forEachEntry((name, implementation) -> PairList.addAll(implementation.get("loci"), draft));
            }
        } else {
            PairList.addAll(connectivity(root), draft);
        }
        DeviceObject.addDetails(root, draft);
    }
}
