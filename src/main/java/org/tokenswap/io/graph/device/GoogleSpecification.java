package org.tokenswap.io.graph.device;

import java.util.List;
import java.util.regex.Pattern;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.KeyValues;
import org.tokenswap.io.text.Names;

/** A Google {@code DeviceSpecification} in the text form of protocol buffers. As in Cirq, its symmetric pairs are the couplers. */
public final class GoogleSpecification extends GraphFormat {
    private static final Pattern START =
            Pattern.compile("(valid_(qubits|targets|gates|gate_sets)|developer_recommendations)\\s*[:{]");

    public GoogleSpecification() {
        super("google", text -> text.startsWith(START));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        KeyValues root = KeyValues.parse(text.record(), "device specification", "{}");
        if (root.all("valid_qubits").isEmpty()) {
            throw text.fault("'valid_qubits' is missing");
        }
        root.all("valid_qubits")
                .forEach(qubit -> qubit.locating(() -> draft.listVertex(Names.canonical(qubit.text()))));
        for (KeyValues set : root.all("valid_targets")) {
            String ordering = set.value("target_ordering").orElse("");
            for (KeyValues target : set.all("targets")) {
                List<KeyValues> ids = target.all("ids");
                if (ids.size() == 2 && !ordering.equals("SUBSET_PERMUTATION")) {
                    draft.addEdge(
                            Names.canonical(ids.get(0).text()),
                            Names.canonical(ids.get(1).text()));
                }
            }
        }
    }
}
