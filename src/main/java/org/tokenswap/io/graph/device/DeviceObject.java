package org.tokenswap.io.graph.device;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.literal.Neighbors;
import org.tokenswap.io.graph.literal.NodeLink;
import org.tokenswap.io.graph.literal.PairList;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/**
 * An object that lists a device's couplers under one key, and may have its size, error rates and faulty parts under others. An IBM
 * configuration is one, and so are the calibrations of MQT Bench. To Qiskit, a {@code coupling_map} of null joins all qubits.
 */
public final class DeviceObject extends GraphFormat {
    private static final Pattern DEAD_PARTS = Table.words("(dead|faulty|broken) ?(qubits|edges|couplers)");

    private final Pattern couplers;

    /** Takes the format's name, and the words for its key of the couplers. */
    public DeviceObject(String name, String couplers) {
        super(name, text -> key(text.value(), Table.words(couplers)).isPresent());
        this.couplers = Table.words(couplers);
    }

    private static Optional<String> key(JsonValue root, Pattern words) {
        return (root.isObject() ? root.members().keySet() : Set.<String>of())
                .stream()
                        .filter(words.asMatchPredicate())
                        .filter(key -> root.get(key).isList() || root.get(key).isObject() || joinsAll(root, key))
                        .findFirst();
    }

    private static boolean joinsAll(JsonValue root, String key) {
        return key.equals("coupling_map") && !root.has(key) && !count(root).isNull();
    }

    private static JsonValue count(JsonValue root) {
        return root.at("num_qubits").or(root.at("n_qubits"));
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        String key = key(root, couplers).orElseThrow(() -> text.fault("no key lists the couplers"));
        if (root.get("qubits").isList()) {
            root.get("qubits").items().stream()
                    .filter(qubit -> qubit.has("id") || !(qubit.isList() || qubit.isObject()))
                    .forEach(qubit -> NodeLink.addNode(qubit, draft));
        }
        if (joinsAll(root, key)) {
            draft.addClique(count(root).integer());
            draft.warn("'coupling_map' is null, so all qubits are taken to be coupled");
        } else if (root.get(key).isObject() && !PairList.isByEdge(root.get(key))) {
            Neighbors.addAll(root.get(key), draft);
        } else {
            PairList.addAll(root.get(key), draft);
        }
        // Qubits may be numbered with gaps, or from 1, as long as all are named.
        if (!count(root).isNull() && count(root).integer() != draft.vertexCount()) {
            draft.declareCount(count(root).integer());
        }
        addDetails(root, draft);
    }

    /** Adds what the other keys say of the couplers. */
    public static void addDetails(JsonValue root, GraphDraft draft) {
        Rates.apply(root, draft);
        root.members().forEach((key, list) -> {
            for (JsonValue part : DEAD_PARTS.matcher(key).matches() ? list.itemsIfAny() : List.<JsonValue>of()) {
                if (key.toLowerCase(Locale.ROOT).endsWith("qubits")) {
                    draft.markDead(part.label());
                } else {
                    List<Object> ends = GateSite.require(part).qubits();
                    draft.markDead(ends.get(0), ends.get(1));
                }
            }
        });
    }
}
