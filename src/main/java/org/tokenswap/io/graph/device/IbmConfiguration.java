package org.tokenswap.io.graph.device;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.literal.PairList;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/** An IBM backend configuration. To Qiskit, a {@code coupling_map} of null joins all qubits. */
public final class IbmConfiguration extends GraphFormat {
    private static final Pattern DEAD_PARTS = Table.words("(dead|faulty|broken) ?(qubits|edges|couplers)");

    public IbmConfiguration() {
        super("ibm-configuration");
    }

    @Override
    public Fit fit(GraphText text) {
        JsonValue root = text.value();
        return Fit.MARKED.when(root.has("coupling_map")
                || (!count(root).isNull() && root.members().containsKey("coupling_map")));
    }

    private static JsonValue count(JsonValue root) {
        return root.at("num_qubits").or(root.at("n_qubits"));
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        JsonValue count = count(root);
        if (!count.isNull()) {
            draft.declareCount(count.integer());
        }
        if (!count.isNull() && !root.has("coupling_map") && root.members().containsKey("coupling_map")) {
            draft.addClique(count.integer(), EdgeData.NONE);
            draft.warn("'coupling_map' is null, so all qubits are taken to be coupled");
        } else {
            PairList.addAll(root.get("coupling_map"), draft);
        }
        root.members().forEach((key, list) -> {
            if (DEAD_PARTS.matcher(key).matches()) {
                list.itemsIfAny()
                        .forEach(part ->
                                markDead(part, key.toLowerCase(Locale.ROOT).endsWith("qubits"), draft));
            }
        });
    }

    private static void markDead(JsonValue part, boolean isQubit, GraphDraft draft) {
        if (isQubit) {
            draft.markDead(part.label());
        } else {
            List<JsonValue> ends = part.items(2);
            draft.markDead(ends.get(0).label(), ends.get(1).label());
        }
    }
}
