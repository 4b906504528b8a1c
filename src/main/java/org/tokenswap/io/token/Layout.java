package org.tokenswap.io.token;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tokenswap.io.json.Qubits;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/** The vertex of each logical qubit. Two layouts, before and after, make an instance whose colors are those qubits. */
final class Layout {
    static final String ANCILLAS_ARE_TOKENS =
            "each ancilla is taken for a token with a place of its own; leave them out to let them end anywhere";
    static final String FINAL_LAYOUT = "Qiskit's attribute final_layout, which permutes physical qubits and places no"
            + " logical ones; give final_index_layout() to --from-layout or --to-layout";

    private final TokenText text;
    private final boolean isFullList;
    private Map<Object, Integer> vertices = new LinkedHashMap<>();

    Layout(Assignment entries, TokenText text) {
        this.text = text;
        boolean[] taken = new boolean[text.vertexCount];
        entries.forEach((qubit, name) -> {
            if (name != null) {
                int vertex = text.graph.require(name);
                if (taken[vertex]) {
                    throw new InvalidInputException("two qubits are on vertex " + name);
                } else if (vertices.put(Names.canonical(Qubits.plain(qubit)), vertex) != null) {
                    throw new InvalidInputException("the qubit " + Names.excerpt(qubit.toString()) + " is given twice");
                }
                taken[vertex] = true;
            }
        });
        isFullList = !entries.byName && vertices.size() == text.vertexCount;
    }

    Instance movedTo(Layout to, Consumer<String> warnings) {
        if (!qubits().equals(to.qubits()) && !(text.content + to.text.content).contains("NamedQubit")) {
            // A drawn circuit writes q[2] as q_2.
            Stream.of(this, to).forEach(side -> side.rename(name -> name.replaceAll("^(\\pL.*)_(\\d+)$", "$1[$2]")));
        }
        fitTo(to, warnings);
        to.fitTo(this, warnings);
        if (Stream.concat(qubits().stream(), to.qubits().stream()).anyMatch(Printed::isAncilla)) {
            warnings.accept(ANCILLAS_ARE_TOKENS);
        }
        if (!qubits().equals(to.qubits())) {
            Stream.of(this, to).forEach(Layout::numberQubits);
        }
        return Assignment.colored(text.graph, colors(to), to.colors(this), merge -> {});
    }

    private Set<Object> qubits() {
        return vertices.keySet();
    }

    /** Drops the ancillas that the other layout lacks, as they may end anywhere. A full list has them at its end. */
    private void fitTo(Layout other, Consumer<String> warnings) {
        int size = vertices.size();
        int count = other.vertices.size();
        boolean numbered = other.qubits().stream().allMatch(qubit -> qubit instanceof Long);
        boolean allInQ = qubits().stream().allMatch(qubit -> qubit.toString().startsWith("q["));
        // The layout of a circuit that fills the device prints just as final_layout does.
        if (Printed.hasQiskitQubits(text) && size == text.vertexCount && allInQ) {
            if (numbered ? count < size : !qubits().equals(other.qubits())) {
                throw text.fault("unlike the other layout, it has all qubits in a register q, as has " + FINAL_LAYOUT);
            }
            warnings.accept("a register q on all vertices is taken for logical qubits; not so in " + FINAL_LAYOUT);
        } else if (isFullList
                && 0 < count
                && count < size
                && other.qubits().stream().noneMatch(Printed::isAncilla)) {
            qubits().removeIf(qubit -> (Long) qubit >= count);
            warnings.accept(text.place + ": the entries after the first " + count + " are taken for ancillas, which may"
                    + " end anywhere; if this is Qiskit's routing_permutation(), --pattern alone undoes it");
        } else if (count < size || !numbered) {
            qubits().removeIf(qubit -> Printed.isAncilla(qubit) && !other.vertices.containsKey(qubit));
        }
    }

    /** Qubit k of a layout's only register is entry k of a list. The ancillas follow, as in Qiskit. */
    private void numberQubits() {
        long ancillas = qubits().stream().filter(Printed::isAncilla).count();
        if (Printed.isOneRegister(qubits().stream().filter(qubit -> !Printed.isAncilla(qubit)))) {
            rename(name -> Printed.index(name) + (Printed.isAncilla(name) ? vertices.size() - ancillas : 0));
        }
    }

    /** Leaves all names as they are if two would become one. */
    private void rename(Function<String, Object> newName) {
        Map<Object, Integer> renamed = new LinkedHashMap<>();
        vertices.forEach((qubit, v) -> renamed.put(qubit instanceof String name ? newName.apply(name) : qubit, v));
        vertices = renamed.size() == vertices.size() ? renamed : vertices;
    }

    private Assignment colors(Layout other) {
        Assignment colors = new Assignment(text.place, true);
        vertices.forEach((qubit, vertex) -> {
            if (!other.vertices.containsKey(qubit)) {
                throw new InvalidInputException(
                        "the layouts differ in their qubits: the logical qubit " + Names.excerpt(qubit.toString())
                                + " is only in " + text.place + ", which has " + vertices.size() + " entries against "
                                + other.vertices.size() + "; give two lists of one length, or the same names in both");
            }
            colors.put(text.graph.labels().get(vertex), qubit, text.place);
        });
        return colors;
    }
}
