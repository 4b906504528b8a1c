package org.tokenswap.io.graph.device;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.Rates;
import org.tokenswap.io.graph.literal.Neighbors;
import org.tokenswap.io.graph.literal.NodeLink;
import org.tokenswap.io.graph.literal.PairList;
import org.tokenswap.io.graph.table.Matrix;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Table;

/**
 * An object that lists a device's couplers under one key, and may have its size, error rates and faulty parts under others. An IBM
 * configuration is one, and so are the calibrations of MQT Bench. To Qiskit, a {@code coupling_map} of null joins all qubits.
 */
public final class DeviceObject extends GraphFormat {
    private static final Pattern DEAD_PARTS = Table.words("(dead|faulty|broken) ?(qubits|edges|couplers)");

    private static final Pattern COUNT = Table.words("((n|num|number ?of) ?)?qubits|qubit ?count");
    private static final Pattern INNER_LIST = Table.words("edges|links|pairs|couplers|connections");

    private final Pattern couplers;

    /** Takes the format's name, and the words for its key of the couplers. */
    public DeviceObject(String name, String couplers) {
        super(name);
        this.couplers = Table.words(couplers);
    }

    /** In a dict of neighbors, such a word is just a vertex. */
    @Override
    public Fit fit(GraphText text) {
        return Fit.MARKED.when(key(text.value()).isPresent() && new Neighbors().fit(text) != Fit.PLAUSIBLE);
    }

    private Optional<String> key(JsonValue root) {
        return root.keys(couplers).stream()
                .filter(key -> root.get(key).isList() || root.get(key).isObject() || joinsAll(root, key))
                .findFirst();
    }

    private static boolean joinsAll(JsonValue root, String key) {
        return key.equals("coupling_map") && !root.has(key) && count(root).isPresent();
    }

    private static Optional<Long> count(JsonValue root) {
        return root.keys(COUNT).stream()
                .map(key -> Table.name(String.valueOf(root.get(key).raw())))
                .filter(Long.class::isInstance)
                .map(Long.class::cast)
                .findFirst();
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        String key = key(root).orElseThrow(() -> text.fault("no key lists the couplers"));
        if (root.get("qubits").isList()) {
            root.get("qubits").items().stream()
                    .filter(qubit -> qubit.has("id") || !(qubit.isList() || qubit.isObject()))
                    .forEach(qubit -> NodeLink.addNode(qubit, draft));
        }
        if (joinsAll(root, key)) {
            draft.addClique(count(root).orElseThrow());
            draft.warn("'coupling_map' is null, so all qubits are taken to be coupled");
        } else {
            JsonValue list = root.get(key);
            GraphText part = text.narrowedTo(
                    list.has("nodes")
                            ? list
                            : list.keys(INNER_LIST).stream()
                                    .map(list::get)
                                    .findFirst()
                                    .orElse(list));
            formatOf(part, key).fill(part, draft);
        }
        // Qubits may be numbered with gaps, or from 1, as long as all are named.
        count(root).filter(count -> count != draft.vertexCount()).ifPresent(draft::declareCount);
        addDetails(root, draft);
    }

    /** Lists of two neighbors each look like pairs, so the key tells them apart. */
    private static GraphFormat formatOf(GraphText part, String key) {
        boolean adjacency = key.toLowerCase(Locale.ROOT).startsWith("adjacency");
        Fit asNeighbors = new Neighbors().fit(part);
        if (new NodeLink().fit(part) == Fit.MARKED) {
            return new NodeLink();
        } else if (new Matrix().fit(part).compareTo(Fit.PLAUSIBLE) >= 0) {
            return new Matrix();
        } else if (part.value().isObject()
                ? !PairList.isByEdge(part.value())
                : asNeighbors == Fit.PLAUSIBLE || (adjacency && asNeighbors != Fit.NO)) {
            return new Neighbors();
        }
        return new PairList();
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
