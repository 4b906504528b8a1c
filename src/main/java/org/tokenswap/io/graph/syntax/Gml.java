package org.tokenswap.io.graph.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.KeyValues;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/**
 * GML. Vertices are known by their labels, as in NetworkX, where each has its own; otherwise by their ids. JGraphT's importer
 * refuses exponents and ids that are words.
 */
public final class Gml extends GraphFormat {
    private static final Pattern GRAPH =
            Pattern.compile("(?i)(?:\\w++\\s++(?:\"[^\"]*+\"|[\\w.+-]++)\\s++|#.*+\\s*+){0,20}?graph\\s*+\\[");

    public Gml() {
        super("gml", text -> text.startsWith(GRAPH));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        List<KeyValues> graphs = KeyValues.parse(text.record(), "GML", "[]").all("graph");
        if (graphs.size() != 1) {
            throw graphs.isEmpty() ? text.fault("expected 'graph ['") : secondGraph(graphs.get(1));
        }
        List<KeyValues> nodes = graphs.get(0).all("node");
        Map<Object, Object> names = names(nodes);
        nodes.forEach(
                node -> draft.listVertex(end(node, "id", names), data(node).dead()));
        for (KeyValues edge : graphs.get(0).all("edge")) {
            draft.addEdge(end(edge, "source", names), end(edge, "target", names), data(edge));
        }
    }

    private static EdgeData data(KeyValues part) {
        EdgeData data = EdgeData.NONE;
        for (KeyValues attribute : part.children()) {
            data = data.with(attribute.key(), attribute.text());
        }
        return data;
    }

    private static Map<Object, Object> names(List<KeyValues> nodes) {
        Map<Object, Object> ids = new LinkedHashMap<>();
        Map<Object, Object> labels = new LinkedHashMap<>();
        for (KeyValues node : nodes) {
            Object id = Table.name(node.value("id").orElseThrow(() -> node.fault("this node lacks an 'id'")));
            if (ids.put(id, id) != null) {
                throw node.fault("the node " + Names.excerpt(id.toString()) + " is listed twice");
            }
            Stream.of("label", "name")
                    .flatMap(key -> node.all(key).stream())
                    .findFirst()
                    .ifPresent(label -> labels.put(id, Table.name(unescaped(label))));
        }
        return labels.values().stream().map(Names::canonical).distinct().count() == ids.size() ? labels : ids;
    }

    private static String unescaped(KeyValues label) {
        try {
            return StringEscapeUtils.unescapeHtml4(label.text());
        } catch (IllegalArgumentException e) {
            throw label.fault("the label has an entity that is no character");
        }
    }

    private static Object end(KeyValues edge, String key, Map<Object, Object> names) {
        String id = edge.value(key).orElseThrow(() -> edge.fault("this edge lacks a '" + key + "'"));
        Object name = names.get(Table.name(id));
        if (name == null) {
            throw edge.fault("an edge names the unknown node " + Names.excerpt(id));
        }
        return name;
    }
}
