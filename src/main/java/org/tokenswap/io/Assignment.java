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
    private final List<String> places = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();

    Assignment(String place, boolean byName) {
        this.place = place;
        this.byName = byName;
    }

    void add(@Nullable Object value) {
        values.add(value);
    }

    void put(Object vertex, @Nullable Object value, String entryPlace) {
        vertices.add(vertex);
        places.add(entryPlace);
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

    /** Reads the values as the origin of each vertex's token, and returns the destinations. */
    Assignment inverted(NamedGraph graph) {
        int[] origin = resolve(graph, graph::require);
        Assignment inverse = new Assignment(place, true);
        for (int v = 0; v < origin.length; v++) {
            if (origin[v] != Instance.BLANK) {
                inverse.put(graph.labels().get(origin[v]), graph.labels().get(v), place);
            }
        }
        return inverse;
    }

    private int[] resolve(NamedGraph graph, ToIntFunction<Object> numbering) {
        int n = graph.labels().size();
        if (!byName && values.size() != n) {
            throw new InvalidInputException(place + ": " + values.size() + " entries for " + n + " vertices");
        }
        int[] resolved = new int[n];
        Arrays.fill(resolved, Instance.BLANK);
        BitSet given = new BitSet();
        for (int i = 0; i < values.size(); i++) {
            try {
                int vertex = byName ? graph.require(vertices.get(i)) : i;
                if (given.get(vertex)) {
                    throw new InvalidInputException("vertex " + graph.labels().text(vertex) + " is given twice");
                }
                given.set(vertex);
                Object value = values.get(i);
                resolved[vertex] = value == null ? Instance.BLANK : numbering.applyAsInt(value);
            } catch (InvalidInputException e) {
                throw e.at(byName ? places.get(i) : place);
            }
        }
        return resolved;
    }
}
