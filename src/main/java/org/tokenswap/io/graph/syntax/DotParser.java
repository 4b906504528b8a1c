package org.tokenswap.io.graph.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.graph.Attribute;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.text.Cursor;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/** Descends through the grammar of DOT. */
final class DotParser {
    private final Cursor cursor;
    private final GraphDraft draft;
    private final Map<String, Set<Object>> subgraphs = new HashMap<>();
    private final Map<Object, String> spellings = new HashMap<>();

    /** In a strict graph, a repeated edge adds its attributes to those of the first. */
    private final Map<List<Object>, Map<String, String>> strictEdges = new LinkedHashMap<>();

    private boolean strict;
    private boolean directed;
    private boolean merged;

    /** An identifier. Only a bare one can be a keyword. */
    private record Id(String text, boolean bare) {
        boolean is(String keyword) {
            return bare && text.equalsIgnoreCase(keyword);
        }
    }

    DotParser(Cursor cursor, GraphDraft draft) {
        this.cursor = cursor;
        this.draft = draft;
    }

    void graph() {
        Id kind = id();
        strict = kind.is("strict");
        kind = strict ? id() : kind;
        directed = kind.is("digraph");
        if (!kind.is("graph") && !kind.is("digraph")) {
            throw cursor.fault("expected 'graph' or 'digraph'");
        } else if (!cursor.sees("{")) {
            id();
        }
        block(Map.of());
        strictEdges.forEach((ends, attributes) -> draft.addEdge(ends.get(0), ends.get(1), EdgeData.of(attributes)));
    }

    /** Reads statements in braces, and returns the nodes that they mention. */
    private Set<Object> block(Map<String, String> outerDefaults) {
        cursor.require("{");
        cursor.descend();
        Set<Object> members = new LinkedHashSet<>();
        Map<String, String> defaults = outerDefaults;
        while (!cursor.take("}")) {
            if (cursor.take(";")) {
                continue;
            }
            Id first = cursor.sees("{") ? null : id();
            if (first != null && (first.is("edge") || first.is("node") || first.is("graph"))) {
                if (!cursor.sees("[")) {
                    throw cursor.expected("'[' after the keyword '" + first.text + "'");
                }
                Map<String, String> given = attributes();
                defaults = first.is("edge") ? EdgeData.overridden(defaults, given) : defaults;
                if (first.is("node") && EdgeData.of(given).dead()) {
                    throw cursor.fault("a default that makes nodes dead is not read; flag each node itself");
                }
            } else if (first != null && cursor.take("=")) {
                id();
            } else {
                chain(first, defaults, members);
            }
            cursor.skipAnyOf(",");
        }
        cursor.ascend();
        return members;
    }

    private void chain(@Nullable Id first, Map<String, String> defaults, Set<Object> members) {
        List<Collection<Object>> ends = new ArrayList<>(List.of(end(first, defaults)));
        while (cursor.take("--") || cursor.take("->")) {
            ends.add(end(cursor.sees("{") ? null : id(), defaults));
        }
        Map<String, String> given = attributes();
        Map<String, String> all = EdgeData.overridden(defaults, given);
        EdgeData data = EdgeData.of(all);
        if (ends.size() == 1 && EdgeData.of(given).dead()) {
            ends.get(0).forEach(draft::markDead);
        }
        ends.forEach(members::addAll);
        for (int i = 1; i < ends.size(); i++) {
            draft.requireRoomFor(strictEdges.size()
                    + (double) ends.get(i - 1).size() * ends.get(i).size());
            for (Object from : ends.get(i - 1)) {
                for (Object to : ends.get(i)) {
                    if (strict) {
                        strictEdges.merge(strictKey(from, to), all, (old, same) -> EdgeData.overridden(old, given));
                    } else {
                        draft.addEdge(from, to, data);
                    }
                }
            }
        }
    }

    /** An undirected edge keeps the direction of its first listing. */
    private List<Object> strictKey(Object from, Object to) {
        List<Object> turned = List.of(to, from);
        return !directed && strictEdges.containsKey(turned) ? turned : List.of(from, to);
    }

    /** Reads a subgraph, or nodes with commas between them, of which the first identifier is given. */
    private Collection<Object> end(@Nullable Id first, Map<String, String> defaults) {
        if (first == null || (first.is("subgraph") && cursor.sees("{"))) {
            return block(defaults);
        } else if (first.is("subgraph")) {
            // A subgraph can be opened again, or just named, and then stands for all that it has so far.
            Set<Object> known = subgraphs.computeIfAbsent(id().text, name -> new LinkedHashSet<>());
            if (cursor.sees("{")) {
                known.addAll(block(defaults));
            }
            return List.copyOf(known);
        }
        List<Object> nodes = new ArrayList<>(List.of(node(first)));
        while (cursor.take(",") && !cursor.sees("}")) {
            nodes.add(node(id()));
        }
        return nodes;
    }

    private Object node(Id id) {
        if (id.is("node") || id.is("edge") || id.is("graph") || id.is("subgraph")) {
            throw cursor.fault("'" + id.text + "' is a keyword; put it in quotes to name a node");
        }
        while (cursor.take(":")) {
            id();
        }
        Object name = Table.name(id.text);
        String earlier = spellings.putIfAbsent(name, id.text);
        if (earlier != null && !earlier.equals(id.text) && !merged) {
            merged = true;
            draft.warn(Names.excerpt(earlier) + " and " + Names.excerpt(id.text) + " are taken as the same vertex");
        }
        draft.addVertex(name);
        return name;
    }

    /** Returns the attributes that say something of a cost or a fault. */
    private Map<String, String> attributes() {
        Map<String, String> attributes = Map.of();
        while (cursor.take("[")) {
            while (!cursor.take("]")) {
                String key = id().text;
                String value = cursor.take("=") ? value() : "true";
                attributes = Attribute.isKnown(key) ? EdgeData.overridden(attributes, Map.of(key, value)) : attributes;
                cursor.skipAnyOf(",;");
            }
        }
        return attributes;
    }

    /** Programs write exponents and percentages without the quotes that DOT asks for. */
    private String value() {
        return cursor.peek() == '"' || cursor.peek() == '<' ? id().text : cursor.word(".+-%");
    }

    private Id id() {
        StringBuilder text = new StringBuilder();
        if (cursor.peek() == '"') {
            do {
                if (cursor.peek() != '"') {
                    throw cursor.expected("a string after '+'");
                }
                text.append(cursor.quoted().replace("\\\n", "").replace("\\\"", "\""));
            } while (cursor.take("+"));
            return new Id(text.toString(), false);
        } else if (cursor.take("<")) {
            for (int open = 1; open > 0; ) {
                char c = cursor.raw("'<'");
                open += c == '<' ? 1 : c == '>' ? -1 : 0;
                text.append(c);
            }
            return new Id(text.substring(0, text.length() - 1), false);
        }
        String sign = !cursor.sees("--") && cursor.take("-") ? "-" : "";
        String word = cursor.word(".");
        if (word.isEmpty() || (!sign.isEmpty() && Table.decimal(word).isEmpty())) {
            throw cursor.expected(sign.isEmpty() ? "a name" : "quotes around a name with '-'");
        } else if (cursor.touches('-') && !cursor.sees("--") && !cursor.sees("->")) {
            throw cursor.fault("a single '-' is no edge; write '--', or put the name in quotes");
        }
        return new Id(sign + word, true);
    }
}
