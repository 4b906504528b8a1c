package org.tokenswap.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Graph;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;

/** Collects the vertices and edges of a graph by name, in whatever order a file gives them. */
final class GraphDraft {
    private final Names mentioned = new Names();
    private final IntArrayList ends = new IntArrayList();
    private @Nullable Labels declared;

    /** Fixes the vertices and their order. An edge to any other is then an error. */
    void declare(Labels vertices) {
        declared = vertices;
    }

    /** Declares the vertices 0 to {@code count - 1}. */
    void declareCount(long count) {
        declareCount(count, 0);
    }

    void declareCount(long count, long first) {
        if (count < 0 || count > Graph.MAX_VERTICES) {
            throw new InvalidInputException(
                    "the number of vertices must be from 0 to the limit of " + Graph.MAX_VERTICES);
        }
        declared = first == 0
                ? Labels.range((int) count)
                : Labels.of(LongStream.range(first, first + count).boxed().toList());
    }

    void addVertex(Object name) {
        mentioned.intern(name);
    }

    void addEdge(Object from, Object to) {
        int u = mentioned.intern(from);
        int v = mentioned.intern(to);
        if (u == v) {
            throw new InvalidInputException("self-loop at vertex " + Names.excerpt(from.toString()));
        }
        ends.add(u);
        ends.add(v);
    }

    /** Takes the graph of a spec, whose vertices may have been declared in another order or with isolated ones. */
    NamedGraph build(Graph spec) {
        Labels vertices = declared;
        if (vertices == null
                || (vertices.size() == spec.vertexCount()
                        && IntStream.range(0, vertices.size())
                                .allMatch(v -> vertices.get(v).equals((long) v)))) {
            return NamedGraph.numbered(spec);
        }
        for (long v = 0; v < spec.vertexCount(); v++) {
            addVertex(v);
        }
        ends.addElements(0, spec.edgeEnds());
        return build();
    }

    NamedGraph build() {
        int[] vertexOf = new int[mentioned.size()];
        Labels labels = declared;
        if (labels == null) {
            int[] order = mentioned.ascending();
            for (int v = 0; v < order.length; v++) {
                vertexOf[order[v]] = v;
            }
            labels = Labels.of(Arrays.stream(order).mapToObj(mentioned::get).toList());
        } else {
            NamedGraph known = new NamedGraph(Graph.of(0), labels);
            Arrays.setAll(vertexOf, id -> known.require(mentioned.get(id)));
        }
        int[] renumbered = ends.toIntArray();
        Arrays.setAll(renumbered, i -> vertexOf[renumbered[i]]);
        return new NamedGraph(Graph.of(labels.size(), renumbered), labels);
    }
}
