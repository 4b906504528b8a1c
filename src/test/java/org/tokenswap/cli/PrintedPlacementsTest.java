package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Qiskit, pytket and Cirq print is read in the library's own direction, or refused with the cause. */
class PrintedPlacementsTest {
    /** Expands {@code q3#1} to Qiskit's print of qubit 1 of a register q of size 3, and {@code q3@1} to its older print. */
    private static String printed(String text) {
        return text.replace("\\n", "\n")
                .replaceAll("(\\w+)(\\d)#(\\d)", "<Qubit register=($2, \"$1\"), index=$3>")
                .replaceAll("(\\w+)(\\d)@(\\d)", "Qubit(QuantumRegister($2, '$1'), $3)");
    }

    private static Run solve(String options, String first, String second) {
        List<String> arguments = new ArrayList<>(List.of("solve", "--json", "--graph", "path:4"));
        arguments.addAll(
                switch (options) {
                    case "layouts" -> List.of("--from-layout", printed(first), "--to-layout", printed(second));
                    case "colors" -> List.of("--initial", printed(first), "--target", printed(second));
                    default -> List.of("--" + options, printed(first));
                });
        return Run.of(arguments.toArray(String[]::new));
    }

    /** A mapping and its inverse have one optimum, so the swaps are replayed on the mapping that is meant. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            layouts | [3, 0] | [1, 2, 0, 3] | 3:1,0:2 | after the first 2 are taken for ancillas
            layouts | array([1, 2, 0, 3]) | 3,0 | 1:3,2:0 | after the first 2 are taken for ancillas
            layouts | Layout({3: q2#0, 0: q2#1}) | [1, 2, 0, 3] | 3:1,0:2 | taken for ancillas
            layouts | [3, 0] | Layout({1: q2@0, 2: q2@1, 0: ancilla2@0, 3: ancilla2@1}) | 3:1,0:2 |
            layouts | {q2#0: 3, ancilla1#0: 0, q2#1: 2} | {q2#0: 1, q2#1: 0, ancilla1#0: 2, ancilla01#0: 3} | 3:1,0:2,2:0 | each ancilla
            layouts | q_1 -> 0\\nq_2 -> 1\\nq_3 -> 2\\nq_0 -> 3 | [0, 1, 2, 3] | 3:0,0:1,1:2,2:3 |
            layouts | [3, 0] | ancilla_0 -> 0\\n  r_0 -> 1\\n  r_1 -> 2\\nancilla_1 -> 3 | 3:1,0:2 |
            layouts | Layout({3: a1#0, 0: b1#0}) | a_0 -> 1\\nb_0 -> 2\\nancilla_1 -> 3 | 3:1,0:2 |
            layouts | Layout({1: q4#0, 2: q4#1, 0: q4#2, 3: q4#3}) | [0, 1, 2, 3] | 1:0,2:1,0:2,3:3 | final_layout
            layouts | {q[0]: node[3], tk_ROUTING_ANCILLA_REG[0]: node[0]} | [1] | 3:1 |
            layouts | {c[0]: c[0], q[0]: node[3]} | {c[0]: c[0], q[0]: node[1]} | 3:1 | classical bits
            layouts | {cirq.NamedQubit('a'): cirq.LineQubit(3)} | a: q(1) | 3:1 |
            colors | Layout({3: q1#0}) | Layout({1: q1#0, 0: ancilla3#0, 2: ancilla3#1, 3: ancilla3#2}) | 3:1 |
            colors | Layout({3: q1#0}) | ,q[0],, | 3:1 |
            colors | ['f(a)', None, None, None] | ,,f(a), | 0:2 |
            mapping | cirq.QubitPermutationGate(permutation=(1, 2, 0, 3)) | | 0:1,1:2,2:0,3:3 |
            pattern | PermutationGate(pattern=[1, 2, 0, 3]) | | 1:0,2:1,0:2,3:3 |
            pattern | [np.int32(1), np.int32(2), np.int32(0), np.int32(3)] | | 1:0,2:1,0:2,3:3 |
            mapping | {q[0]: q[1], q[1]: q[2], q[2]: q[0], q[3]: q[3]} | | 0:1,1:2,2:0,3:3 |
            pattern | data[0] data[1]\\ndata[1] data[2]\\ndata[2] data[0] | | 1:0,2:1,0:2 |
            mapping | defaultdict(<class 'int'>, {0: 2}) | | 0:2 |
            mapping | Permutation([[0, 1], [2, 3]]) | | 0:1,1:0,2:3,3:2 |
            """)
    void theSwapsDoWhatTheLibraryMeans(String options, String first, String second, String meant, String warning) {
        Run run = solve(options, first, second).expect(0);
        Run.withInput(run.get("swaps").toString(), "verify", "--graph", "path:4", "--mapping", meant, "-")
                .expect(0);
        assertThat(run.get("length")).isEqualTo(solve("mapping", meant, "").get("length"));
        assertThat(run.err()).contains(warning == null ? "" : warning);
        assertThat(run.err().isEmpty()).as(run.err()).isEqualTo(warning == null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            layouts | Layout({1: q4#0, 0: q4#1, 2: q4#2, 3: q4#3}) | Layout({3: q3#0, 1: q3#1, 2: q3#2, 0: ancilla1#0}) | final_layout
            layouts | {r4@0: 3, r4@1: 1, r4@2: 2, r4@3: 0} | {q4@0: 1, q4@1: 0, q4@2: 2, q4@3: 3} | final_layout
            layouts | Layout({1: q4#0, 0: q4#1, 2: q4#2, 3: q4#3}) | [3, 1] | final_layout
            colors | Layout({1: q4#0, 0: q4#1, 2: q4#2, 3: q4#3}) | Layout({3: q2#0, 1: q2#1}) | final_layout
            mapping | Layout({1: q4#0, 2: q4#1, 0: q4#2, 3: q4#3}) | | final_layout
            mapping | {1: q4#0, 2: q4#1, 0: q4#2, 3: q4#3} | | unknown vertex
            mapping | {a[0]: b[1], a[1]: b[0]} | | unknown vertex
            colors | Layout({3: q2#0, 1: q2#1}) | [0, 1, 2, 3] | --from-layout
            layouts | Layout({3: a1#0, 0: b1#0}) | [1, 2] | differ in their qubits
            layouts | [3, 0] | [1, 2, 0] | differ in their qubits
            layouts | {0: 1, 1: 0, 2: 2, 3: 3} | {0: 3, 1: 1} | differ in their qubits
            layouts | [3, 0] | {cirq.NamedQubit('q_0'): 1, cirq.NamedQubit('q_1'): 2} | differ in their qubits
            layouts | TranspileLayout(initial_layout=Layout({0: q1#0})) | [1] | final_index_layout()
            pattern | cirq.QubitPermutationGate(permutation=(1, 2, 0, 3)) | | give it to --mapping
            layouts | QubitPermutationGate([1, 2, 0, 3]) | 0,1,2,3 | give it to --mapping
            mapping | gate = PermutationGate([1, 2, 0, 3]) | | give it to --pattern
            mapping | cirq.QubitPermutationGate(permutation=(1, 0))(q(2), q(3)) | | applied to qubits
            pattern | Instruction(name='permutation', num_qubits=4, num_clbits=0, params=[array([1, 2, 0, 3])]) | | pattern to --pattern
            mapping | Shuffle([1, 2, 0, 3]) | | 'Shuffle' is an unknown type
            pattern | list([Inverse(order=array([1, 2, 0, 3]))]) | | 'Inverse' is an unknown type
            colors | Row(cells(a,b,c,d)) | a,b,c,d | unknown object
            colors | <router.State object at 0x7f> | a,b,c,d | unknown object
            """)
    void whatHasAnotherConventionIsRefused(String options, String first, String second, String cause) {
        solve(options, first, second).expectBadInput(cause);
    }

    @Test
    void wholeFloatsOfAnInstanceAreIntegers() {
        String instance = Run.json("{'vertices': 3.0, 'edges': [[0.0, 1], [1.0, 2e0]], 'mapping': {'0': 2.0}, %s}");
        Run.withInput(instance.formatted("\"optimum\": 2.0, \"depth\": 2.0"), "crosscheck", "-")
                .expect(0);
        Run.withInput(instance.formatted("\"optimum\": 3.0"), "crosscheck", "-").expect(1);
        Run.withInput(instance.formatted("\"optimum\": 2.5"), "solve", "-").expectBadInput("a number of swaps");
    }
}
