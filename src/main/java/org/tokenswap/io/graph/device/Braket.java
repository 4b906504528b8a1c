package org.tokenswap.io.graph.device;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;

/** Amazon Braket device capabilities, or their {@code paradigm} or {@code connectivity} alone. */
public final class Braket extends GraphFormat {
    public Braket() {
        super("braket");
    }

    private static JsonValue paradigm(GraphText text) {
        return text.value().at("paradigm").or(text.value());
    }

    private static JsonValue connectivity(GraphText text) {
        return paradigm(text).at("connectivity").or(text.value());
    }

    @Override
    public Fit fit(GraphText text) {
        return Fit.MARKED.when(connectivity(text).has("connectivityGraph")
                || connectivity(text).has("fullyConnected"));
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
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
                draft.requireRoomFor(count.number() * (count.number() - 1) / 2);
                LongStream.range(0, count.integer()).forEach(qubits::add);
            }
            draft.addClique(
                    List.copyOf(qubits),
                    EdgeData.ofFidelity(
                            root.at("provider", "fidelity", "2Q", "mean").number()));
        } else if (qubits.isEmpty()) {
            throw graph.expected("the neighbors of each qubit");
        } else {
            qubits.forEach(draft::addVertex);
            Map<Set<Object>, Double> fidelities = fidelities(root);
            graph.forEachEntry((qubit, neighbors) -> neighbors.items().forEach(other -> {
                List<Object> ends = List.of(Names.canonical(qubit.name()), Names.canonical(other.name()));
                draft.addEdge(
                        ends.get(0),
                        ends.get(1),
                        EdgeData.ofFidelity(fidelities.getOrDefault(Set.copyOf(ends), Double.NaN)));
            }));
        }
        if (!count.isNull() && count.integer() != qubits.size()) {
            draft.warn("'qubitCount' is " + count.integer() + ", but the connectivity names " + qubits.size()
                    + " qubits; those are read");
        }
    }

    /** Takes each coupler's best gate, from the standardized section or else from the provider's. */
    private static Map<Set<Object>, Double> fidelities(JsonValue root) {
        Map<Set<Object>, Double> best = new HashMap<>();
        root.at("standardized", "twoQubitProperties").forEachEntry((coupler, properties) -> {
            for (JsonValue gate : properties.at("twoQubitGateFidelity").itemsIfAny()) {
                if (gate.has("fidelity")) {
                    best.merge(
                            Set.copyOf(Couplers.ends(coupler)),
                            gate.get("fidelity").number(),
                            Math::max);
                }
            }
        });
        root.at("provider", "properties", "two_qubit")
                .or(root.at("provider", "specs", "2Q"))
                .forEachEntry((coupler, specs) ->
                        best.putIfAbsent(Set.copyOf(Couplers.ends(coupler)), Couplers.bestFidelity(specs)));
        return best;
    }
}
