package org.tokenswap.io.graph.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.json.JsonValue;

/** NetworkX's node-link and adjacency JSON, and rustworkx's node-link JSON. */
public final class NodeLink extends GraphFormat {
    public NodeLink() {
        super(
                "node-link",
                text -> text.value().has("nodes")
                        && Stream.of("links", "edges", "adjacency").anyMatch(text.value()::has));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        JsonValue root = text.value();
        List<Object> nodes = new ArrayList<>();
        for (JsonValue node : root.get("nodes").items()) {
            nodes.add(addNode(node, draft));
        }
        if (nodes.isEmpty()) {
            draft.declareCount(0);
        }
        if (root.has("links") || root.has("edges")) {
            PairList.addAll(root.get("links").or(root.get("edges")), draft);
            return;
        }
        List<JsonValue> adjacency = root.get("adjacency").items(nodes.size());
        for (int u = 0; u < nodes.size(); u++) {
            for (JsonValue neighbor : adjacency.get(u).items()) {
                draft.addEdge(nodes.get(u), neighbor.get("id").label(), EdgeData.of(neighbor));
            }
        }
    }

    /** Lists a vertex that is a name, or an object with its {@code id}, and returns the name. */
    public static Object addNode(JsonValue node, GraphDraft draft) {
        Object name = (node.isObject() ? node.get("id") : node).label();
        node.locating(() -> draft.listVertex(name, EdgeData.of(node).dead()));
        return name;
    }
}
