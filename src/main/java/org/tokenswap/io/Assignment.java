package org.tokenswap.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/** A value for each vertex, listed in vertex order or by vertex name: colors, or destinations. Null is a blank. */
final class Assignment {
    private final String place;
    private final boolean byName;
    private final List<Object> vertices = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();

    Assignment(String place, boolean byName) {
        this.place = place;
        this.byName = byName;
    }

    void add(@Nullable Object value) {
        values.add(value);
    }

    void put(Object vertex, @Nullable Object value) {
        vertices.add(vertex);
        values.add(value);
    }

    static Instance colored(NamedGraph graph, Assignment initial, Assignment target) {
        Names colors = new Names();
        int[] from = initial.resolve(graph, colors::intern);
        int[] to = target.resolve(graph, colors::intern);
        return Instance.of(graph.graph(), graph.labels(), colors.labels(), from, to);
    }

    /** Reads the values as the destination of each vertex's token. */
    Instance mapped(NamedGraph graph) {
        int[] destination = resolve(graph, graph::require);
        Map<Integer, Integer> mapping = new HashMap<>();
        for (int v = 0; v < destination.length; v++) {
            if (destination[v] != Instance.BLANK) {
                mapping.put(v, destination[v]);
            }
        }
        try {
            return Instance.ofMapping(graph.graph(), graph.labels(), mapping);
        } catch (InvalidInputException e) {
            throw e.at(place);
        }
    }

    private int[] resolve(NamedGraph graph, ToIntFunction<Object> numbering) {
        int n = graph.labels().size();
        try {
            if (!byName && values.size() != n) {
                throw new InvalidInputException(values.size() + " entries for " + n + " vertices");
            }
            int[] resolved = new int[n];
            Arrays.fill(resolved, Instance.BLANK);
            BitSet given = new BitSet();
            for (int i = 0; i < values.size(); i++) {
                int vertex = byName ? graph.require(vertices.get(i)) : i;
                if (given.get(vertex)) {
                    throw new InvalidInputException("vertex " + graph.labels().text(vertex) + " is given twice");
                }
                given.set(vertex);
                Object value = values.get(i);
                resolved[vertex] = value == null ? Instance.BLANK : numbering.applyAsInt(value);
            }
            return resolved;
        } catch (InvalidInputException e) {
            throw e.at(place);
        }
    }
}
