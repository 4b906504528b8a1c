package org.tokenswap.io.graph.device;

import java.util.List;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;

/** The {@code 1Q} and {@code 2Q} of Rigetti's compiler, alone or under {@code isa} in a {@code .qpu} file. */
public final class RigettiQuilc extends GraphFormat {
    public RigettiQuilc() {
        super("rigetti-qpu");
    }

    private static JsonValue isa(GraphText text) {
        return text.value().at("isa").or(text.value());
    }

    @Override
    public Fit fit(GraphText text) {
        return Fit.MARKED.when(isa(text).has("1Q") && isa(text).has("2Q"));
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        isa(text).get("1Q").forEachEntry((key, qubit) -> {
            draft.listVertex(Names.canonical(key.name()));
            if (qubit.at("dead").isTrue()) {
                draft.markDead(Names.canonical(key.name()));
            }
        });
        isa(text).get("2Q").forEachEntry((key, coupler) -> {
            double fidelity = coupler.at("gates").itemsIfAny().stream()
                    .filter(gate -> gate.has("fidelity"))
                    .mapToDouble(gate -> gate.get("fidelity").number())
                    .max()
                    .orElseGet(() -> Couplers.bestFidelity(
                            text.value().at("specs", "2Q", key.name().toString())));
            List<Object> ends = Couplers.ends(key);
            draft.addEdge(
                    ends.get(0),
                    ends.get(1),
                    EdgeData.ofFidelity(fidelity).deadIf(coupler.at("dead").isTrue()));
        });
    }
}
