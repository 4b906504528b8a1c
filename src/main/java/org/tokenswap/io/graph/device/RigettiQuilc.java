package org.tokenswap.io.graph.device;

import java.util.List;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.Rates;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;

/** The {@code 1Q} and {@code 2Q} of Rigetti's compiler, alone or under {@code isa} in a {@code .qpu} file. */
public final class RigettiQuilc extends GraphFormat {
    public RigettiQuilc() {
        super("rigetti-qpu", text -> isa(text).has("1Q") && isa(text).has("2Q"));
    }

    private static JsonValue isa(GraphText text) {
        return text.value().at("isa").or(text.value());
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue isa = isa(text);
        isa.get("1Q").forEachEntry((key, qubit) -> draft.listVertex(Names.canonical(key.name()), isDead(qubit)));
        isa.get("2Q")
                .forEachEntry((key, edge) -> GateSite.require(key).addTo(draft, EdgeData.NONE.deadIf(isDead(edge))));
        Rates.apply(isa, draft);
        Rates.apply(text.value().at("specs"), draft);
    }

    private static boolean isDead(JsonValue part) {
        return part.at("dead").isTrue() || List.of().equals(part.at("gates").raw());
    }
}
