package org.tokenswap.io.graph.device;

import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.literal.PairList;

/** A staq device: {@code qubits} and {@code couplings}, with their fidelities. */
public final class Staq extends GraphFormat {
    public Staq() {
        super("staq");
    }

    @Override
    public Fit fit(GraphText text) {
        return Fit.MARKED.when(text.value().at("couplings").isList());
    }

    @Override
    protected void fill(GraphText text, GraphDraft draft) {
        text.value()
                .get("qubits")
                .itemsIfAny()
                .forEach(qubit -> draft.listVertex(qubit.at("id").or(qubit).name()));
        PairList.addAll(text.value().get("couplings"), draft);
    }
}
