package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Devices are read as their vendors mean them, in whatever spelling. */
class DevicesTest {
    private static final String DEAD_END = "u,v,error\n0,1,0.01\n1,2,1\n2,3,0.02";

    private static Run solve(String file, String mapping, String... more) {
        return Run.withInput(
                file.replace("\\n", "\n").replace("\\t", "\t"),
                Stream.concat(Stream.of("solve", "--json", "--graph", "-", "--mapping", mapping), Stream.of(more))
                        .toArray(String[]::new));
    }

    /** Each is the path 0-1-2 with the errors 0.01 and 0.02. Some also list a coupler 0-2 that is dead. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | {"0-1": 0.01, "1-2": 0.02, "0-2": 1.0} | error
            | {"(0, 1)": 0.99, "(1, 2)": 0.98} | fidelity
            | {"0,1": 99, "1,2": 98} | fidelity
            | {"cx0_1": 0.01, "cx1_2": 0.02} | error
            | {"[0, 1]": {"error": 0.01}, "[1, 2]": {"error": 0.02}} |
            | {"0_1": {"fidelity": 0.99}, "1_2": {"fidelity": 0.98}} |
            | [((0, 1), 0.01), ((1, 2), 0.02)] | error
            | [["0-1", 0.01], ["1-2", 0.02]] | error
            | ["0-1: 0.01", "1-2: 0.02"] | error
            | dict_items([((0, 1), InstructionProperties(duration=1e-07, error=0.01)), ((1, 2), InstructionProperties(duration=1e-07, error=0.02))]) |
            | {(0, 1): {'gate_error': (0.01, datetime.datetime(2025, 1, 1, 0, 0))}, (1, 2): {'gate_error': (0.02, datetime.datetime(2025, 1, 1, 0, 0))}} |
            | {'cz': {(0, 1): {'error': 0.01}, (1, 2): {'error': 0.02}, (0, 2): {'error': 1}}, 'rzz': {(0, 2): {'error': 0.001}, (0, 1): {'error': 0.001}}, 'measure': {(0,): None}} |
            | [{"gate": "cz", "qubits": [0, 1], "error": 0.01}, {"gate": "cz", "qubits": [1, 2], "error": 0.02}, {"gate": "rzz", "qubits": [0, 2], "error": 0.001}, {"gate": "x", "qubits": [0], "error": 0.5}] |
            | {"couplers": [{"pair": "0-1", "fidelity": 0.99}, {"pair": "1-2", "fidelity": 0.98}]} |
            | {"connectivity": {"0": [1], "1": [2]}, "error": {"one_q": {"0": 0.5}, "two_q": {"1-0": 0.01, "1-2": 0.02}}, "timing": {"two_q": 0.001}} |
            | {"connectivity": [[0, 1], [1, 2]], "properties": {"2Q": {"0-1": {"fCZ": 0.99, "fCZ_std_err": 0.001}, "1-2": {"fECR": 0.98}}}} |
            | {"coupling_map": [[0, 1], [1, 2], [0, 2]], "cx_errors": {"0_1": 0.01, "1_2": 0.02, "0_2": 1}, "crosstalk": {"0_1": {"error": 0.001}}} |
            | {"edges": [[0, 1], [1, 2]], "gate_errors": [{"qubits": [0, 1], "error": 0.01}, {"qubits": [1, 2], "error": 0.02}]} |
            | 0-1: 0.01\\n1-2: 0.02 | error
            | (0, 1): 0.01\\n(1, 2): 0.02 | error
            | cx0_1 0.01\\ncx1_2 0.02 | error
            | cz [0, 1] 0.01\\ncz [1, 2] 0.02 | error
            | 0 -> 1: 0.01\\n1 -> 2: 0.02 | error
            | gate,error\\nCX0_1,0.01\\nCX1_2,0.02\\nsx1,0.001 |
            | name,value\\necr0_1,0.01\\necr1_2,0.02 | error
            | ,gate,qubits,gate_error\\n0,cz,"[0, 1]",0.01\\n1,cz,"(1, 2)",0.02\\n2,rzz,"[0, 1]",0.001\\n3,sx,[0],0.001 |
            | Chip 7\\nqubit pair;Fidelity (%)\\n0,1;99,0\\n1,2;98,0 |
            | gate,q0,q1,error\\ncz,0,1,0.01\\ncz,1,2,0.02\\ncz,0,2,1\\nrzz,0,2,0.001 |
            'error' disagrees | source,target,error,fidelity\\n0,1,0.001,0.99\\n1,2,0.001,0.98 |
            | source,target,error,fidelity\\n0,1,0.01,0.99\\n1,2,0.02,0.98 |
            | `   q0  q1  error\\n0   0   1   0.01\\n1   1   2   0.02` |
            | Qubit,CZ error,Gate length (ns),RZZ error\\n0,1:0.01;2:1,1:68;2:68,1:0.001;2:0.001\\n1,2:0.02,2:68,2:1\\n2,,, |
            | Qubit,T1 (us),CNOT error\\n,9.5,"cx0_1: 1.0e-2 "\\n1,9.5,"cx1_0: 1.0e-2 , cx1_2: 2.0e-2 "\\n2,9.5, |
            | q,cx_err\\nQ0,\\nQ1,"CX1_0: 1e-2, CX1_2: 2e-2"\\nQ2, |
            | Qubit;ECR error\\n0;0_1:0,01\\n1;1_2:0,02\\n2; |
            rows are taken for the qubits | T1,CZ error\\n9.5,1:0.01\\n9.5,2:0.02;0:0.01\\n9.5,1:0.02 |
            taken for the gate errors | Qubit,two\\n0,0_1:0.01\\n1,1_2:0.02\\n2, |
            | Target\\nNumber of qubits: 3\\nInstructions:\\n\\tcz\\n\\t\\t(0, 1):\\n\\t\\t\\tError Rate: 0.01\\n\\t\\t(1, 2):\\n\\t\\t\\tError Rate: 0.02\\n\\trzz\\n\\t\\t(0, 2):\\n\\t\\t\\tError Rate: 0.001 |
            | {"qubits":[[],[],[]],"gates":[{"gate":"cz","qubits":[0,1],"parameters":[{"name":"gate_error","value":0.01}]},{"gate":"cz","qubits":[1,2],"parameters":[{"name":"gate_error","value":0.02}]},{"gate":"rzz","qubits":[0,2],"parameters":[{"name":"gate_error","value":0.001}]},{"gate":"rzz","qubits":[1,2],"parameters":[{"name":"gate_error","value":1}]}]} |
            | {"architecture":{"nodes":[{"node_id":0},{"node_id":1},{"node_id":2}],"edges":[{"node_ids":[0,1]},{"node_ids":[1,2]},{"node_ids":[0,2]}]},"instructions":[{"sites":[{"node_ids":[1,0],"characteristics":[{"name":"fCZ","value":0.99,"error":0.001}]},{"node_ids":[1,2],"characteristics":[{"name":"fISWAP","value":0.98}]}]}]} |
            | {"metrics":{"metrics":[{"name":"two_qubit_parallel_cz_gate_xeb_pauli_error_per_cycle","targets":["0","1"],"values":[{"doubleVal":0.01}]},{"name":"two_qubit_parallel_cz_gate_xeb_pauli_error_per_cycle","targets":["1","2"],"values":[{"doubleVal":0.02}]},{"name":"two_qubit_parallel_cz_gate_xeb_incoherent_error_per_cycle","targets":["1","2"],"values":[{"doubleVal":0.001}]}]}} |
            | {"observations":[{"dut_field":"metrics.irb.cz.crf.0__1.fidelity:par=d2","value":0.99},{"dut_field":"metrics.irb.cz.crf.1__2.fidelity","value":0.98},{"dut_field":"metrics.rb.clifford.uz_cz.1__2.fidelity","value":0.999}]} |
            """)
    void ratesAreReadInAnySpelling(String warning, String file, String costs) {
        Run run = (costs == null
                        ? solve(file, "0:2", "--objective", "cost")
                        : solve(file, "0:2", "--objective", "cost", "--costs", costs))
                .expect(0);
        assertThat((Double) run.get("success")).isCloseTo(Math.pow(0.99 * 0.98, 3), within(1e-9));
        assertThat(run.err().replaceFirst(".*1 dead coupler left out: 0-2\\s*", ""))
                .matches(warning == null ? "" : "(?s).*" + warning + ".*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4 | 2 | Number of nodes: 4\\nNumber of edges: ?\\n0 --> {1}\\n1 --> {0, 2}\\n2 --> {}
            3 | 2 | 0-->{1}\\n1-->{2}
            3 | 2 | 0 --> 1\\n1 --> 2
            3 | 2 | 0-1\\n1-2
            3 | 2 | qubit,neighbors\\n0,"[1]"\\n1,"[0, 2]"\\n2,"[1]"
            4 | 3 | qubit,neighbors\\n0,1\\n1,0;2;3\\n2,1;\\n3,1
            4 | 2 | Qubit,T1,Connected to\\n0,9.5,1\\n1,9.5,0 2\\n3,9.5,
            3 | 2 | node,neighbours\\n0,1\\n1,0,2
            3 | 2 | graph = {0: [1], 1: [2], 2: []}
            3 | 2 | {"0_0": {"0_1": {}}, "0_1": {"1_1": {}}}
            3 | 2 | {"0_0": ["0_1"], "0_1": ["1_1"]}
            3 | 2 | a,b,weight\\n0_0,0_1,2\\n0_1,1_1,3
            3 | 2 | `New York,Paris (Texas)\\nNew York,St. Mary's\\nNew York,Paris (Texas)`
            3 | 2 | 10.0.0.1 10.0.0.2\\n10.0.0.2 a:1
            3 | 2 | {"num_qubits": 3, "connectivity": [[1, 10], [10, 11]]}
            3 | 2 | "{\\"connectivityGraph\\": {\\"1\\": [\\"2\\", \\"3\\"]}}"
            3 | 1 | Qubit,\u221ax (sx) error,CZ error\\n0,0.001,1:0.01\\n1,0.001,2:0.01\\n2,1,1:0.01
            3 | 1 | gate,qubits,error\\ncz,0-1,0.01\\ncz,1-2,0.01\\nsx,2,1
            3 | 1 | {"qubits":[[],[],[]],"gates":[{"gate":"sx","qubits":[2],"parameters":[{"name":"gate_error","value":1}]},{"gate":"cz","qubits":[0,1]},{"gate":"cz","qubits":[1,2]}]}
            3 | 1 | {"connectivity":[[0,1],[1,2]],"properties":{"2":{"eSX":1}}}
            3 | 1 | {"architecture":{"nodes":[{"node_id":0},{"node_id":1},{"node_id":2}],"edges":[{"node_ids":[0,1]},{"node_ids":[1,2]}]},"instructions":[{"sites":[{"node_ids":[0]},{"node_ids":[1]}]},{"sites":[{"node_ids":[0,1]},{"node_ids":[1,2]}]}]}
            3 | 2 | gate,qubits,error\\nrzz,0-1,0.01\\nrzz,1-2,0.01
            """)
    void couplersAreCounted(long vertices, long edges, String file) {
        Run run = Run.withInput(file.replace("\\n", "\n"), "inspect", "--json", "--graph", "-")
                .expect(0);
        assertThat(List.of(run.get("vertices"), run.get("edges"))).containsExactly(vertices, edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stdin:2: '0.5' does not look like | name,size\\n1,0.5\\n2,0.7
            'T1 (us)' holds measurements | Qubit,T1 (us),T2 (us)\\n0,110,90\\n1,95,80
            '=>' does not look like | 0 => 1\\n1 => 2
            '0;2' does not look like | source,target\\n0,1\\n1,0;2
            '[0, 2]' does not look like | source,target\\n0,1\\n1,"[0, 2]"
            'Total' does not look like | source,target\\n0,1\\nTotal,1
            several columns list couplers | Qubit,a,b\\n0,0_1:0.1,0_1:0.2
            """)
    void whatIsNoNameIsRefused(String cause, String file) {
        solve(file, "0:1").expectBadInput(cause);
    }

    @Test
    void aNamedFormatTakesAnyName() {
        assertThat(solve("0 0.5\n0.5 1", "0:1", "--graph-format", "edge-list")
                        .expect(0)
                        .get("length"))
                .isEqualTo(2L);
    }

    @Test
    void oneFidelityServesAWholeDevice() {
        String device = Run.json(
                "{'paradigm':{'qubitCount':3,'connectivity':{'fullyConnected':true}},"
                        + "'standardized':{'readoutFidelity':[{'fidelity':0.999}],'twoQubitGateFidelity':[{'fidelity':0.9,'standardError':0.01}]}}");
        assertThat((Double) solve(device, "0:2", "--objective", "cost").get("success"))
                .isCloseTo(0.729, within(1e-9));
    }

    @Test
    void ratesThatPassForWeightsGetAWarning() {
        assertThat(solve("0 1 0.99\n1 2 0.9", "0:2", "--objective", "cost").err())
                .contains("--costs fidelity");
        assertThat(solve("0 1 99.5\n1 2 90", "0:2", "--objective", "cost").err())
                .contains("--costs fidelity");
        assertThat(solve("0 1 0.01\n1 2 0.02\n0 2 1", "0:2").err()).contains("--costs error");
        assertThat(solve("0 1 0.01\n1 2 0.02\n0 2 1", "0:2", "--costs", "error").get("length"))
                .isEqualTo(2L);
        assertThat(solve("0 1 0.99\n1 2 0.9", "0:2", "--objective", "cost", "--costs", "weight")
                        .err())
                .doesNotContain("--costs");
        assertThat(solve("0 1 2.5\n1 2 0.9", "0:2", "--objective", "cost").err())
                .doesNotContain("--costs");
    }

    @Test
    void aTokenBehindADeadCouplerNeedsTheFlagThatTheMessageNames() {
        Run without = solve(DEAD_END, "0:3").expect(0);
        assertThat(without.get("status")).isEqualTo("infeasible");
        assertThat(without.get("reason").toString()).contains("--keep-dead");
        assertThat(without.err()).contains("--keep-dead");
        assertThat(solve(DEAD_END + "\n4,5,0.01", "0:5").err()).doesNotContain("--keep-dead");
        assertThat(solve(DEAD_END, "0:3", "--keep-dead").get("length")).isEqualTo(3L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "u,v,error\n0,1,0.4\n1,2,0.4\n2,3,0.4\n0,3,1\n3,4,1",
                "u,v,cost,dead\n0,1,9,no\n1,2,9,no\n2,3,9,no\n0,3,1,yes\n3,4,1,yes"
            })
    void keptDeadCouplersAreCrossedOnlyWhereNeeded(String device) {
        Run run = solve(device, "0:4", "--keep-dead", "--objective", "cost").expect(0);
        assertThat(run.get("swaps").toString()).isEqualTo("[[0, 1], [1, 2], [2, 3], [3, 4]]");
        assertThat(run.err()).contains("2 dead couplers kept");
    }
}
