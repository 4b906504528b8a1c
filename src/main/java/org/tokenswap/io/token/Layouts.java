package org.tokenswap.io.token;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.json.Qubits;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/** Turns the places of logical qubits, before and after, into an instance whose colors are those qubits. */
final class Layouts {
    static final String ANCILLAS_ARE_TOKENS =
            "each ancilla is taken for a token with a place of its own; leave them out to let them end anywhere";

    private static final Pattern REGISTER_QUBIT = Pattern.compile("(.+)\\[(\\d{1,9})]");

    private Layouts() {}

    static boolean isAncilla(@Nullable Object qubit) {
        return String.valueOf(qubit).startsWith("ancilla[");
    }

    /** Returns the vertex of each logical qubit. */
    static Map<Object, Integer> vertices(Assignment layout, TokenText text) {
        Map<Object, Integer> vertices = new LinkedHashMap<>();
        BitSet taken = new BitSet();
        layout.forEach((qubit, name) -> {
            int vertex;
            try {
                vertex = text.graph.require(name);
            } catch (InvalidInputException e) {
                throw e.at(text.place());
            }
            if (taken.get(vertex)) {
                throw text.fault(
                        "two qubits are on vertex " + text.graph.labels().text(vertex));
            } else if (vertices.put(Names.canonical(Qubits.plain(qubit)), vertex) != null) {
                throw text.fault("the qubit " + Names.excerpt(qubit.toString()) + " is given twice");
            }
            taken.set(vertex);
        });
        return vertices;
    }

    static Instance instance(
            NamedGraph graph, Map<Object, Integer> first, Map<Object, Integer> second, Consumer<String> warnings) {
        // Ancillas that only one layout has may end anywhere.
        Map<Object, Integer> from = first.size() > second.size() ? withoutAncillas(first) : first;
        Map<Object, Integer> to = second.size() > first.size() ? withoutAncillas(second) : second;
        if (Stream.concat(from.keySet().stream(), to.keySet().stream()).anyMatch(Layouts::isAncilla)) {
            warnings.accept(ANCILLAS_ARE_TOKENS);
        }
        boolean sameNames = from.keySet().equals(to.keySet());
        Map<Object, Integer> before = sameNames ? from : byIndex(from);
        Map<Object, Integer> after = sameNames ? to : byIndex(to);
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(qubit -> !before.containsKey(qubit) || !after.containsKey(qubit))
                .findFirst()
                .ifPresent(qubit -> {
                    throw new InvalidInputException(
                            "the layouts differ in their qubits: " + Names.excerpt(qubit.toString()) + " is only in "
                                    + (before.containsKey(qubit) ? "--from-layout" : "--to-layout"));
                });
        return Assignment.colored(graph, colors(graph, before), colors(graph, after), merge -> {});
    }

    private static Map<Object, Integer> withoutAncillas(Map<Object, Integer> layout) {
        Map<Object, Integer> rest = new LinkedHashMap<>(layout);
        rest.keySet().removeIf(Layouts::isAncilla);
        return rest;
    }

    /** Qubit k of a layout's only register is entry k of a list. The ancillas follow, as in Qiskit. */
    private static Map<Object, Integer> byIndex(Map<Object, Integer> layout) {
        Map<Object, Integer> numbered = new LinkedHashMap<>();
        Set<String> registers = new HashSet<>();
        int logical = withoutAncillas(layout).size();
        layout.forEach((qubit, vertex) -> {
            Matcher parts = REGISTER_QUBIT.matcher(qubit.toString());
            if (parts.matches()) {
                if (!isAncilla(qubit)) {
                    registers.add(parts.group(1));
                }
                numbered.put(Long.parseLong(parts.group(2)) + (isAncilla(qubit) ? logical : 0), vertex);
            }
        });
        return registers.size() == 1 && numbered.size() == layout.size() ? numbered : layout;
    }

    private static Assignment colors(NamedGraph graph, Map<Object, Integer> layout) {
        Assignment colors = new Assignment("layout", true);
        layout.forEach((qubit, vertex) -> colors.put(graph.labels().get(vertex), qubit, "layout"));
        return colors;
    }
}
