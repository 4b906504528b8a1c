package org.tokenswap.io;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.tokenswap.model.Labels;

/** Graphs in JSON: a list of pairs, NetworkX node-link data, IBM backend configurations, Rigetti ISAs, and our instances. */
final class JsonGraphs {
    private final GraphDraft draft = new GraphDraft();

    private JsonGraphs() {}

    static NamedGraph parse(TextRecord record) {
        JsonValue root = JsonInput.tree(record);
        JsonGraphs reader = new JsonGraphs();
        if (root.isList()) {
            root.items().forEach(reader::addPair);
        } else if (root.has("n_qubits") || root.has("num_qubits") || root.has("coupling_map")) {
            reader.readIbm(root);
        } else if (root.has("architecture")) {
            root.get("architecture")
                    .get("nodes")
                    .items()
                    .forEach(node -> reader.draft.addVertex(node.get("node_id").name()));
            root.get("architecture").get("edges").items().forEach(edge -> reader.addPair(edge.get("node_ids")));
        } else if (root.has("nodes")) {
            reader.readNodeLink(root);
        } else if (root.has("edges") || root.has("graph")) {
            return InstanceParser.parseGraph(record);
        } else {
            throw root.fault("no graph here: expected the key 'edges', 'nodes', 'coupling_map' or 'architecture'");
        }
        return root.locating(() -> reader.draft.build());
    }

    private void readIbm(JsonValue root) {
        for (String key : List.of("n_qubits", "num_qubits")) {
            if (root.has(key)) {
                long count = root.get(key).integer();
                root.get(key).locating(() -> draft.declareCount(count));
            }
        }
        root.get("coupling_map").items().forEach(this::addPair);
    }

    private void readNodeLink(JsonValue root) {
        List<Object> nodes = root.get("nodes").items().stream()
                .map(node -> nodeName(node.isObject() ? node.get("id") : node))
                .sorted(Comparator.comparing(Names::canonical, Names::compare))
                .toList();
        draft.declare(root.get("nodes").locating(() -> Labels.of(nodes)));
        for (JsonValue link : root.get(root.has("links") ? "links" : "edges").items()) {
            if (link.isObject()) {
                addEdge(link, link.get("source"), link.get("target"));
            } else {
                addPair(link);
            }
        }
    }

    private void addPair(JsonValue pair) {
        // NetworkX lists an edge with its attributes.
        boolean withData = pair.items().size() == 3 && pair.items().get(2).isObject();
        List<JsonValue> ends = withData ? pair.items() : pair.items(2);
        addEdge(pair, ends.get(0), ends.get(1));
    }

    private void addEdge(JsonValue edge, JsonValue from, JsonValue to) {
        Object u = nodeName(from);
        Object v = nodeName(to);
        edge.locating(() -> draft.addEdge(u, v));
    }

    /** Names a tuple as {@link Table#TUPLE} says. */
    private static Object nodeName(JsonValue id) {
        return id.isList()
                ? id.items().stream().map(part -> part.name().toString()).collect(Collectors.joining("_"))
                : id.name();
    }
}
