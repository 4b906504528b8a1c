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
            | {"0_1":0.01,"1_2":0.02} | error
            | {"0->1":0.01,"1->2":0.02} | error
            | {"0 1":0.01,"1 2":0.02} | error
            | {"0-1":"0.01","1-2":"0.02"} | error
            | {"0-1":"1%","1-2":"2%"} | error
            | {"cz(0,1)":0.01,"cz(1,2)":0.02} | error
            | {"cz_0_1":0.01,"cz_1_2":0.02,"rzz_0_2":0.001} | error
            | {frozenset({0, 1}): 0.01, frozenset({1, 2}): 0.02} | error
            | {(0, 1): np.float64(0.01), (1, 2): np.float64(0.02)} | error
            | {('cz', (0, 1)): 0.01, ('cz', (1, 2)): 0.02} | error
            | [('cz', (0, 1), 0.01), ('cz', (1, 2), 0.02)] | error
            | [([0, 1], 0.01), ([1, 2], 0.02)] | error
            | [('cx0_1', 0.01), ('cx1_2', 0.02)] | error
            | [{"edge":[0,1],"error":0.01},{"edge":[1,2],"error":0.02}] |
            | [{"name":"cx0_1","gate_error":0.01},{"name":"cx1_2","gate_error":0.02}] |
            | {"two_qubit_errors":{"0-1":0.01,"1-2":0.02}} |
            | {"name":"x","cz_fidelity":{"0-1":0.99,"1-2":0.98}} |
            'error' disagrees | {"0-1":{"fidelity":0.99,"error":0.0001},"1-2":{"fidelity":0.98,"error":0.0002}} |
            | {"0-1":{"cz":{"error":0.01},"rzz":{"error":0.001}},"1-2":{"cz":{"error":0.02}},"0-2":{"cz":{"error":1},"rzz":{"error":0.001}}} |
            | (0, 1) 0.01\\n(1, 2) 0.02 | error
            | (0, 1) -> 0.01\\n(1, 2) -> 0.02 | error
            | [0, 1] 0.01\\n[1, 2] 0.02 | error
            | [0, 1]: 0.01\\n[1, 2]: 0.02 | error
            | 0-1,0.01\\n1-2,0.02 | error
            | 0_1;0,01\\n1_2;0,02 | error
            | pair,error\\n0-1,0.01\\n1-2,0.02\\n0-2,1 |
            | coupler,cz_error,rzz_error\\n0-1,0.01,0.001\\n1-2,0.02,0.001\\n0-2,1,0.001 |
            | edge,fidelity,std error\\n"(0, 1)",0.99,0.001\\n"(1, 2)",0.98,0.001 |
            | gate_name,gate_error\\ncz0_1,0.01\\ncz1_2,0.02\\nrzz0_2,0.001\\nid0,0.001 |
            | name,qubits,error\\ncz,0 1,0.01\\ncz,1 2,0.02\\nrzz,0 2,0.001 |
            | op,qargs,error\\ncz,"(0, 1)",0.01\\ncz,"(1, 2)",0.02\\nrzz,"(0, 2)",0.001\\nsx,"(0,)",0.001 |
            | type,q1,q2,error\\ncz,0,1,0.01\\ncz,1,2,0.02\\nrzz,0,2,0.001 |
            | gate,qubits,name,error\\ncz,"[0, 1]",cz0_1,0.01\\ncz,"[1, 2]",cz1_2,0.02 |
            | gate,qubits,error\\ncz,0_1,0.01\\ncz,1_2,0.02 |
            | gate,qubits,error\\ncz,0;1,0.01\\ncz,1;2,0.02 |
            'error' disagrees | u,v,fidelity,err\\n0,1,0.99,0.0005\\n1,2,0.98,0.0005 |
            | u,v,Fidelity,Fidelity error\\n0,1,0.99,0.0005\\n1,2,0.98,0.0005 |
            | u,v,fidelity,error_rate\\n0,1,0.99,0.01\\n1,2,0.98,0.02 |
            'error' disagrees | u,v,cz_fidelity,errors\\n0,1,0.99,0.0005\\n1,2,0.98,0.0005 |
            | u,v,fid\\n0,1,0.99\\n1,2,0.98 |
            | control,target,CNOT error\\n0,1,1.0%\\n1,2,2.0% |
            | Qubit,ECR error ,Gate time (ns)\\n0,0_1:0.01,0_1:660\\n1,1_2:0.02,1_2:660\\n2,, |
            | Qubit,RZZ error,CZ error\\n0,1:0.001;2:0.001,1:0.01;2:1\\n1,2:0.001,2:0.02\\n2,, |
            | Qubit,CZ error\\n0,1:0.01\\n1,2:0.02\\n2, |
            | Qubit,CZ error\\n0,1:1e-2\\n1,2:2e-2\\n2, |
            taken for the gate errors | Qubit,cx\\n0,0_1:0.01\\n1,1_2:0.02\\n2, |
            | qubit_id,err_2q,len_2q\\n0,0_1:0.01,0_1:300\\n1,1_2:0.02,1_2:300\\n2,, |
            taken for the gate errors | Qubit,cz,rzz,gate_ns\\n0,1:0.01,1:0.001,1:68.5\\n1,2:0.02,2:0.001,2:68.5\\n2,,, |
            | ,Qubit,CZ error\\n0,0,1:0.01\\n1,1,2:0.02\\n2,2, |
            | Qubit,CNOT error\\n0,0-1: 0.01\\n1,1-0: 0.01; 1-2: 0.02\\n2, |
            | Qubit\\tCNOT error\\nq0\\tcx0_1: 0.01\\nq1\\tcx1_0: 0.01, cx1_2: 0.02\\nq2\\t |
            | cz (0, 1) error=0.01\\ncz (1, 2) error=0.02 |
            | Edge (0, 1): fidelity = 0.99\\nEdge (1, 2): fidelity = 0.98 |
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
            5 | 4 | `# chip\\nNumber of nodes: 5\\nNumber of edges: 4\\n0 --> { 1 }\\n1 --> { 0, 2, 3 }  # hub\\n3 --> {4}`
            3 | 2 | 0 -> [1]\\n1 -> [0, 2]\\n2 -> [1]
            3 | 2 | 0 => {1}\\n1 => {0, 2}\\n2 => {1}
            3 | 2 | 0 \u2192 {1}\\n1 \u2192 {0, 2}\\n2 \u2192 {1}
            3 | 2 | 0 <-> {1}\\n1 <-> {0, 2}
            3 | 2 | 0 -- {1}\\n1 -- {0 2}
            3 | 2 | Q0 --> {Q1}\\nQ1 --> {Q0, Q2}
            4 | 2 | Number of edges: 2\\nNumber of nodes: 4\\n\\n0 --> {1}\\n1 --> {2}\\n3 --> {}
            3 | 2 | 0: [1]\\n1: [0, 2]\\n2: [1]
            3 | 2 | 0 <--> 1\\n1 <--> 2
            3 | 2 | 0 <- 1\\n1 <- 2
            3 | 2 | 0 to 1\\n1 to 2
            3 | 2 | 0 \u2013 1\\n1 \u2013 2
            3 | 2 | qubit,neighbours\\n0,{1}\\n1,"{0, 2}"\\n2,{1}
            3 | 2 | qubit,neighbors\\n0,"(1,)"\\n1,"(0, 2)"\\n2,"(1,)"
            3 | 2 | id,adj\\n0,1\\n1,0 2\\n2,1
            3 | 2 | qubit,coupled_with\\n0,1\\n1,"0,2"\\n2,1
            3 | 2 | qubit,neighbors\\nQB1,QB2\\nQB2,QB1 QB3\\nQB3,QB2
            3 | 2 | qubit,adj\\nQB1,QB2\\nQB2,QB1 QB3\\nQB3,QB2
            3 | 2 | qubit,adj\\nQB1,QB2\\nQB2,"QB1, QB3"\\nQB3,QB2
            3 | 2 | qubit;neighbors\\n0;1\\n1;0,2\\n2;1
            3 | 2 | qubit\\tneighbor list\\n0\\t[1]\\n1\\t[0 2]\\n2\\t[1]
            3 | 2 | ,qubit,degree,neighbors\\n0,0,1,[1]\\n1,1,2,"[0, 2]"\\n2,2,1,[1]
            4 | 2 | qubit,neighbors\\n0,1\\n1,0;2\\n2,1\\n3,-
            4 | 2 | qubit,neighbors\\n0,1\\n1,0;2\\n2,1\\n3,None
            4 | 2 | qubit,neighbors\\n0,{1}\\n1,"{0, 2}"\\n2,{1}\\n3,set()
            3 | 2 | {"num_qubits":3,"coupling":[[0,1],[1,2]]}
            3 | 2 | {"topology":{"edges":[[0,1],[1,2]]}}
            3 | 2 | {"topology":{"nodes":[0,1,2],"edges":[[0,1],[1,2]]}}
            3 | 2 | {"connectivity":{"type":"custom","pairs":[[0,1],[1,2]]}}
            3 | 2 | {"connectivity":["0-1","1-2"]}
            3 | 2 | {"connectivity":[[0,1,0],[1,0,1],[0,1,0]]}
            4 | 3 | {"adjacency":[[1],[0,2],[1,3],[2]]}
            4 | 4 | {"adjacency":[[1,3],[0,2],[1,3],[0,2]]}
            4 | 2 | {"qubits":4,"connectivity":[[0,1],[1,2]]}
            4 | 2 | {"numQubits":4,"couplingMap":[[0,1],[1,2]]}
            4 | 2 | {"qubit_count":4,"connectivity":[[0,1],[1,2]]}
            3 | 2 | {"connectivity":{"Q0":["Q1"],"Q1":["Q0","Q2"]},"gates":["cz"]}
            3 | 2 | coupling_map = [[0,1],[1,2]]
            3 | 2 | G = {0: {1}, 1: {2}}
            3 | 2 | graph={0:[1],1:[2]}
            3 | 2 | digraph = {0: [1], 1: [2]}
            3 | 2 | Coupling map: [[0, 1], [1, 2]]
            3 | 2 | edges: [(0, 1), (1, 2)]
            3 | 1 | Qubit,\u221ax (sx) error,CZ error\\n0,0.001,1:0.01\\n1,0.001,2:0.02\\n2,1,1:0.02
            3 | 1 | Qubit,sx,CZ error\\n0,0.001,1:0.01\\n1,0.001,2:0.02\\n2,1,1:0.02
            3 | 1 | Qubit,CZ error,Operational\\n0,1:0.01,Yes\\n1,2:0.02,Yes\\n2,1:0.02,No
            3 | 1 | gate,qubits,error\\ncz,0-1,0.01\\ncz,1-2,0.02\\nsx,2,1
            3 | 2 | New York,Boston\\nBoston,St. Louis
            3 | 2 | from,to\\nO'Hare,S\u00e3o Paulo\\nS\u00e3o Paulo,Baden-Baden
            3 | 2 | source,target\\n"Paris, TX","Rome, GA"\\n"Rome, GA",Oslo
            3 | 2 | source,target\\nA&B,C/D\\nC/D,E+F
            3 | 2 | source,target\\n10.0.0.1,10.0.0.2\\n10.0.0.2,10.0.0.3
            3 | 2 | source,target\\na@x.org,b@x.org\\nb@x.org,c@x.org
            3 | 2 | source,target\\nhttp://a.org/?x=1,http://b.org\\nhttp://b.org,http://c.org
            3 | 2 | source,target\\n1st Ave,2nd Ave\\n2nd Ave,42 Street (north)
            3 | 2 | source,target\\nf(x),g(x)\\ng(x),h(x) y
            3 | 2 | source,target\\n1.1,1.2\\n1.2,2.1
            3 | 2 | source,target\\nsubtotal,total\\ntotal,tax
            3 | 2 | source,target\\n+,*\\n*,/
            3 | 2 | source,target\\nq[a],q[b]\\nq[b],q[c]
            3 | 2 | (0, 0) (0, 1)\\n(0, 1) (1, 1)
            3 | 2 | (0, 0) (0, 1) {}\\n(0, 1) (1, 1) {}
            3 | 2 | source,target\\n"(-1, 0)","(0, 0)"\\n"(0, 0)","(1, 0)"
            3 | 2 | source,target\\n"(0.5, 1.0)","(1.5, 1.0)"\\n"(1.5, 1.0)","(2.5, 1.0)"
            3 | 2 | source,target\\n"[0, 0]","[0, 1]"\\n"[0, 1]","[1, 1]"
            3 | 2 | source,target\\n"0,0","0,1"\\n"0,1","1,1"
            3 | 2 | source,target\\n"('a', 0)","('a', 1)"\\n"('a', 1)","('b', 1)"
            3 | 2 | 0_0 0_1\\n0_1 1_1
            3 | 2 | 0-0,0-1\\n0-1,1-1
            3 | 2 | first,second,weight\\n0-0,0-1,2\\n0-1,1-1,3
            3 | 2 | edge,source,target\\n0-1,0,1\\n1-2,1,2
            3 | 2 | edge,a,b\\ne1,0,1\\ne2,1,2
            3 | 2 | a:1 b:2\\nb:2 c:3
            3 | 2 | source,target\\n12:30,13:00\\n13:00,14:15
            3 | 2 | source,target\\nsw1:0.1,sw2:0.1\\nsw2:0.1,sw3:0.2
            3 | 2 | q[0] q[1]\\nq[1] q[2]
            3 | 2 | \u6771\u4eac,\u5927\u962a\\n\u5927\u962a,\u4eac\u90fd
            3 | 2 | Lab chip\\nExported 2025-01-01\\nsource,target\\n0,1\\n1,2
            3 | 2 | Start time,End time\\n0,1\\n1,2
            3 | 2 | source,target,note\\n0,1,ratio 1:0.5\\n1,2,
            3 | 2 | source,target,time\\n0,1,12:30.5\\n1,2,13:45.2
            3 | 2 | source,target,ports\\n0,1,1_2:3\\n1,2,2_1:4
            3 | 2 | source,target,status\\n0,1,up\\n1,2,up
            3 | 2 | t1,t2\\n0,1\\n1,2
            3 | 2 | {"0_0":["0_1"],"0_1":["1_1"]}
            3 | 2 | {"a-1":{"a-2":{}},"a-2":{"a-3":{}}}
            3 | 2 | {"r1-s1":{"r1-s2":{"weight":2}},"r1-s2":{"r1-s3":{"weight":2}}}
            3 | 2 | [["0_0","0_1"],["0_1","1_1"]]
            3 | 2 | [[[0,0],[0,1]],[[0,1],[1,1]]]
            3 | 2 | [[[0,0],5],[[0,1],5]]
            3 | 2 | [["a",1.0],["b",1.0]]
            3 | 2 | {"metrics":["x"],"nodes":[0,1,2],"edges":[[0,1],[1,2]]}
            3 | 2 | {"edges":[[0,1],[1,2]],"metrics":[{"name":"diameter","value":2}]}
            3 | 2 | {"topology":["ring"],"ring":["topology","pairs"],"pairs":["ring"]}
            3 | 2 | A A-B\\nA-B B
            """)
    void couplersAreCounted(long vertices, long edges, String file) {
        Run run = Run.withInput(file.replace("\\n", "\n").replace("\\t", "\t"), "inspect", "--json", "--graph", "-")
                .expect(0);
        assertThat(List.of(run.get("vertices"), run.get("edges"))).containsExactly(vertices, edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stdin:2: '0.5' does not look like | name,size\\n1,0.5\\n2,0.7
            'T1 (us)' holds measurements | Qubit,T1 (us),T2 (us)\\n0,110,90\\n1,95,80
            '~~' does not look like | 0 ~~ 1\\n1 ~~ 2
            '0;2' does not look like | source,target\\n0,1\\n1,0;2
            '[0, 2]' does not look like | source,target\\n0,1\\n1,"[0, 2]"
            'Total' does not look like | source,target\\n0,1\\nTotal,1
            several columns list couplers | Qubit,a,b\\n0,0_1:0.1,0_1:0.2
            '0/2' does not look like | qubit,partners\\n0,1\\n1,0/2\\n2,1
            '0-2' does not look like | qubit,nbrs\\n0,1\\n1,0-2\\n2,1
            'b d' does not look like | source,target\\na,b\\nc,b d\\nd,a
            'degree' holds measurements | qubit,degree\\n0,1\\n1,2\\n2,1
            'T1' holds measurements | T1,T2\\n110,90\\n95,80
            '...' does not look like | 0 1\\n... ...\\n8 9
            a column 'Qubit' | CNOT error\\n0_1:0.01\\n1_0:0.01; 1_2:0.02\\n2_1:0.02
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
