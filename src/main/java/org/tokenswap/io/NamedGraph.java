package org.tokenswap.io;

import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;

/** A graph with the user's names for its vertices. */
public final class NamedGraph {
    private final Graph graph;
    private final Labels labels;
    private @Nullable Names index;

    public NamedGraph(Graph graph, Labels labels) {
        this.graph = graph;
        this.labels = labels;
    }

    public static NamedGraph of(Instance instance) {
        return new NamedGraph(instance.graph(), instance.vertexLabels());
    }

    public static NamedGraph numbered(Graph graph) {
        return new NamedGraph(graph, Labels.range(graph.vertexCount()));
    }

    public Graph graph() {
        return graph;
    }

    public Labels labels() {
        return labels;
    }

    /** Returns the vertex with a name, or -1. */
    public int find(Object name) {
        if (name instanceof Long number
                && number >= 0
                && number < labels.size()
                && labels.get(number.intValue()).equals(name)) {
            return number.intValue();
        }
        if (index == null) {
            index = Names.of(labels);
        }
        return index.find(name);
    }

    int require(Object name) {
        int vertex = find(name);
        if (vertex < 0) {
            String range = labels.size() == 0
                    ? "the graph has none"
                    : "the vertices run from " + labels.text(0) + " to " + labels.text(labels.size() - 1);
            throw new InvalidInputException("unknown vertex " + Names.excerpt(name.toString()) + "; " + range);
        }
        return vertex;
    }
}
