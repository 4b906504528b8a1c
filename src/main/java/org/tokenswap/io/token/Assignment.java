package org.tokenswap.io.token;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.text.LookAlikes;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/** A value for each vertex, listed in vertex order or by vertex name: colors, or destinations. Null is a blank. */
public final class Assignment {
    private final String place;
    final boolean byName;
    private final List<Object> vertices = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();

    public Assignment(String place, boolean byName) {
        this.place = place;
        this.byName = byName;
    }

    public void add(@Nullable Object value) {
        values.add(value);
    }

    public void put(Object vertex, @Nullable Object value, String entryPlace) {
        vertices.add(vertex);
        places.add(entryPlace);
        values.add(value);
    }

    /** Warns where the values are listed in an order of the vertices that may not be the one that the user has in mind. */
    public void doubtOrder(NamedGraph graph, Consumer<String> warnings) {
        if (!byName) {
            LookAlikes.findOddOrder(graph.labels()).ifPresent(warnings);
        }
    }

    /** Passes on each entry, under its name or else its position, and adds its place to a complaint. */
    void forEach(BiConsumer<Object, @Nullable Object> consumer) {
        for (int i = 0; i < values.size(); i++) {
            try {
                consumer.accept(byName ? vertices.get(i) : (Object) (long) i, values.get(i));
            } catch (InvalidInputException e) {
                throw e.at(byName ? places.get(i) : place);
            }
        }
    }

    /** Takes q[k] for vertex k where one register is mapped to itself, as in pytket's implicit permutation. */
    Assignment numberRegister(NamedGraph graph) {
        boolean foreign = byName && vertices.stream().allMatch(name -> graph.findAnySpelling(name) < 0);
        if (foreign && Printed.isOneRegister(Stream.concat(vertices.stream(), values.stream()))) {
            Stream.of(vertices, values).forEach(names -> names.replaceAll(Printed::index));
        }
        return this;
    }

    public static Instance colored(NamedGraph graph, Assignment initial, Assignment target, Consumer<String> warnings) {
        Names colors = new Names();
        int[] from = initial.resolve(graph, colors::intern);
        int[] to = target.resolve(graph, colors::intern);
        colors.firstMerge().ifPresent(merge -> warnings.accept("the colors " + merge));
        return Instance.of(graph.graph(), graph.labels(), colors.labels(), from, to);
    }

    /** Reads the values as the destination of each vertex's token. */
    public Instance mapped(NamedGraph graph) {
        int[] destination = resolve(graph, graph::require);
        Map<Integer, Integer> mapping = new HashMap<>();
        occupied(destination).forEach(v -> mapping.put(v, destination[v]));
        try {
            return Instance.ofMapping(graph.graph(), graph.labels(), mapping);
        } catch (InvalidInputException e) {
            throw e.at(place);
        }
    }

    /** Reads the values as the origin of each vertex's token, and returns the destinations. */
    public Assignment inverted(NamedGraph graph) {
        int[] origin = resolve(graph, graph::require);
        Assignment inverse = new Assignment(place, true);
        var labels = graph.labels();
        occupied(origin).forEach(v -> inverse.put(labels.get(origin[v]), labels.get(v), place));
        return inverse;
    }

    private static IntStream occupied(int[] values) {
        return IntStream.range(0, values.length).filter(v -> values[v] != Instance.BLANK);
    }

    /** Returns the text of each vertex's value, by which readings are compared. */
    List<String> byVertex(NamedGraph graph) {
        Names names = new Names();
        return Arrays.stream(resolve(graph, names::intern))
                .mapToObj(id -> id == Instance.BLANK ? "" : "=" + names.get(id))
                .toList();
    }

    private int[] resolve(NamedGraph graph, ToIntFunction<Object> numbering) {
        int n = graph.labels().size();
        if (!byName && values.size() != n) {
            throw new InvalidInputException(place + ": " + values.size() + " entries for " + n
                    + " vertices; give one for each vertex, in order");
        }
        int[] resolved = new int[n];
        Arrays.fill(resolved, Instance.BLANK);
        BitSet given = new BitSet();
        forEach((key, value) -> {
            int vertex = byName ? graph.require(key) : ((Long) key).intValue();
            if (given.get(vertex)) {
                throw new InvalidInputException("vertex " + graph.labels().text(vertex) + " is given twice");
            }
            given.set(vertex);
            resolved[vertex] = value == null ? Instance.BLANK : numbering.applyAsInt(value);
        });
        return resolved;
    }
}
