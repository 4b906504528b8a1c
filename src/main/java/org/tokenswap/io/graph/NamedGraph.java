package org.tokenswap.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.json.Qubits;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.SwapSequence;

/** A graph with the user's names for its vertices, and the numbers that its file gives for the edges. */
public final class NamedGraph {
    private final Graph graph;
    private final Labels labels;
    private final EdgeNumbers numbers;
    private @Nullable Names index;
    private @Nullable Map<Object, Integer> byPlainName;

    NamedGraph(Graph graph, Labels labels, EdgeNumbers numbers) {
        this.graph = graph;
        this.labels = labels;
        this.numbers = numbers;
    }

    public static NamedGraph of(Instance instance) {
        return of(instance, EdgeNumbers.NONE);
    }

    public static NamedGraph numbered(Graph graph) {
        return new NamedGraph(graph, Labels.range(graph.vertexCount()), EdgeNumbers.NONE);
    }

    public Graph graph() {
        return graph;
    }

    public Labels labels() {
        return labels;
    }

    public EdgeNumbers numbers() {
        return numbers;
    }

    /** Tells whether both have the same vertices and edges. */
    public boolean isSameAs(NamedGraph other) {
        return graph.equals(other.graph)
                && IntStream.range(0, labels.size())
                        .allMatch(v -> labels.text(v).equals(other.labels.text(v)));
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

    /** As {@link #find}, and takes another print of a qubit, as {@code node[3]} for 3, where only one vertex can be meant. */
    public int findAnySpelling(Object name) {
        int vertex = find(name);
        if (vertex >= 0) {
            return vertex;
        } else if (byPlainName == null) {
            byPlainName = new HashMap<>();
            for (int v = 0; v < labels.size(); v++) {
                if (labels.get(v) instanceof String text) {
                    byPlainName.merge(Names.canonical(Qubits.plain(text)), v, (first, second) -> -1);
                }
            }
        }
        Object plain = Names.canonical(Qubits.plain(name));
        return find(plain) >= 0 ? find(plain) : byPlainName.getOrDefault(plain, -1);
    }

    public int require(Object name) {
        int vertex = findAnySpelling(name);
        if (vertex < 0) {
            throw unknown(name);
        }
        return vertex;
    }

    InvalidInputException unknown(Object name) {
        String range = labels.size() == 0
                ? "the graph has none"
                : "the vertices run from " + labels.text(0) + " to " + labels.text(labels.size() - 1);
        return new InvalidInputException("unknown vertex " + Names.excerpt(name.toString()) + "; " + range);
    }

    public static NamedGraph of(Instance instance, EdgeNumbers numbers) {
        return new NamedGraph(instance.graph(), instance.vertexLabels(), numbers);
    }

    /** Takes plain weights for error rates or fidelities, which may show more couplers to be dead. */
    public NamedGraph withWeightsAs(CostSource source, boolean keepsDead, Consumer<String> warnings) {
        if (source == CostSource.WEIGHT || numbers.errors().length > 0 || numbers.weights().length == 0) {
            return this;
        }
        List<String> news = new ArrayList<>();
        GraphDraft draft = new GraphDraft(keepsDead, news::add);
        draft.declare(labels);
        SwapSequence.of(numbers.deadEnds())
                .forEach((u, v) -> draft.addEdge(labels.get(u), labels.get(v), EdgeData.ofError(1)));
        double[] errors = source.asErrors(numbers.weights());
        for (int i = 0; i < errors.length; i++) {
            draft.addEdge(
                    labels.get(numbers.ends()[2 * i]),
                    labels.get(numbers.ends()[2 * i + 1]),
                    EdgeData.ofError(errors[i]));
        }
        NamedGraph rated = draft.build();
        // The couplers that were dead before have been reported.
        if (rated.numbers.deadEnds().length > numbers.deadEnds().length) {
            news.forEach(warnings);
        }
        return rated;
    }
}
