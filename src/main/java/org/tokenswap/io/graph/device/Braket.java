package org.tokenswap.io.graph.device;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.Rates;
import org.tokenswap.io.graph.literal.Neighbors;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;

/** Amazon Braket device capabilities, or their {@code paradigm} or {@code connectivity} alone. */
public final class Braket extends GraphFormat {
    public Braket() {
        super(
                "braket",
                text -> connectivity(text).has("connectivityGraph")
                        || connectivity(text).has("fullyConnected"));
    }

    private static JsonValue paradigm(GraphText text) {
        return text.value().at("paradigm").or(text.value());
    }

    private static JsonValue connectivity(GraphText text) {
        return paradigm(text).at("connectivity").or(text.value());
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        JsonValue graph = connectivity(text).get("connectivityGraph");
        JsonValue count = paradigm(text).get("qubitCount");
        Set<Object> qubits = new LinkedHashSet<>();
        graph.forEachEntry((qubit, neighbors) -> {
            qubits.add(Names.canonical(qubit.name()));
            neighbors.items().forEach(other -> qubits.add(Names.canonical(other.name())));
        });
        if (connectivity(text).get("fullyConnected").isTrue()) {
            if (qubits.isEmpty()) {
                draft.declareCount(count.integer());
                draft.addClique(count.integer());
            }
            draft.addClique(List.copyOf(qubits));
        } else if (qubits.isEmpty()) {
            throw graph.expected("the neighbors of each qubit");
        } else {
            Neighbors.addAll(graph, draft);
        }
        Rates.apply(root.at("standardized"), draft);
        Rates.apply(root.at("provider"), draft);
        if (!count.isNull() && !qubits.isEmpty() && count.integer() != qubits.size()) {
            draft.warn("'qubitCount' is " + count.integer() + ", but the connectivity names " + qubits.size()
                    + " qubits; those are read");
        }
    }
}
