package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that can be misread: each is read right, read with a warning, or refused with the flag that settles it. */
class ReadingsTest {
    private static String lines(String text) {
        return text.replace("\\n", "\n");
    }

    private static Run inspect(String file, String... more) {
        return Run.withInput(
                lines(file),
                Stream.concat(Stream.of("inspect", "--json", "--graph", "-"), Stream.of(more))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3 | 3 | | graph { 0 -- 1; 1 -- {2}; 0 -- {1 2} }
            4 | 4 | | graph { {a, b} -- subgraph s { c; d } }
            3 | 2 | | digraph { subgraph s { a:p:n } subgraph s { b } "c" + "d" -> subgraph s {} [label=<<b>x</b>>] }
            2 | 1 | | graph { \u0141\u00f3d\u017a -- K\u00f6ln [bold] }
            2 | 1 | 1 self-loop skipped: at a | graph { a -- a -- b }
            2 | 1 | taken as the same vertex | graph { 1 -- 2; 1.0 -- 2 }
            3 | 2 | | ,source,sink\\n0,5,6\\n1,6,7
            3 | 2 | 'x' and 'y' are taken | id,x,y\\n1,5,6\\n2,6,7
            4 | 3 | indexed-edge-list | 0 1 5\\n1 2 3\\n2 3 7
            4 | 3 | | 0: 1, 2, 3\\n1: 0
            4 | 3 | | 0 1 2 3\\n1\\n2\\n3
            4 | 3 | | 4 3\\n2 3 4\\n1\\n1\\n1
            3 | 3 | | 3\\n0 1\\n1 2\\n2 0
            3 | 2 | | ,a,b,c\\na,,2,\\nb,2,,1\\nc,,1,
            3 | 2 | | ,a,b,c\\na,0,2,0\\nb,2,0,1\\nc,0,1,0
            3 | 2 | | [[0. 1. 0.]\\n [1. 0. 1.]\\n [0. 1. 0.]]
            3 | 1 | | %%MatrixMarket matrix array real symmetric\\n3 3\\n0\\n0\\n0\\n0\\n2\\n0
            3 | 2 | | array([[0, 1],\\n [1, 2]], dtype=int32)
            3 | 2 | | (0, 1)\\n(1, 2)
            3 | 2 | | defaultdict(<class 'list'>, {'a': ['b'], 'b': [('c', 2)]})
            3 | 2 | | [[1], [0, 2], [1]]
            3 | 2 | | [(cirq.GridQubit(0, 0), q(0, 1)), (q(0, 1), q(1, 1))]
            3 | 1 | 1 dead coupler left out: 1-2 | u,v,error\\n0,1,0.01\\n1,2,1
            3 | 1 | 1 dead coupler left out: 1-2 | u,v,error\\n0,1,1%\\n1,2,100%
            3 | 1 | 1 dead coupler left out: 1-2 | u,v,error\\n0,1,0.1\\n1,2,1\\n2,1,
            3 | 1 | 1 dead coupler left out: 1-2 | u,v,operational\\n0,1,True\\n1,2,False
            3 | 1 | 1 dead coupler left out: 1-2 | u,v,status\\n0,1,ok\\n1,2,dead
            3 | 1 | 1 dead coupler left out: 1-2 | graph { 2 [dead=true]; 0 -- 1 -- 2 }
            3 | 1 | 1 dead coupler left out: 1-2 | graph { edge [dead=true]; 0 -- 1 [dead=false]; 1 -- 2 }
            3 | 1 | 1 dead coupler left out: 1-2 | {"coupling_map":[[0,1],[1,2],[2,1]],"faulty_edges":[[1,2]]}
            3 | 1 | 1 dead coupler left out: 1-2 | Qubit,T1,ECR error,Operational\\n0,9,0_1:0.1,true\\n1,9,1_2:0.1;1_0:0.1,true\\n2,9,,false
            2 | 0 | 1 dead coupler left out: 0-1 | graph [ node [ id 0 faulty 1 ] node [ id 1 ] edge [ source 0 target 1 ] ]
            2 | 0 | 1 dead coupler left out: a-b | <graphml><key id="d" for="node" attr.name="dead"/><graph><node id="a"><data key="d">True</data></node><node id="b"/><edge source="a" target="b"/></graph></graphml>
            2 | 1 | | <graphml><key id="d" attr.name="dead" for="edge"><default>true</default></key><graph><node id="a"/><node id="b"/><edge source="a" target="b"><data key="d">false</data></edge></graph></graphml>
            3 | 1 | 1 dead coupler left out: 1-2 | u,v,operational\\n0,1,Y\\n1,2,N
            3 | 1 | 1 dead coupler left out: 1-2 | u,v,dead\\n0,1,\\n1,2,x
            3 | 1 | 1 dead coupler left out: 1-2 | u,v,cz_error,ecr_error\\n0,1,0.1,1\\n1,2,1,
            4 | 3 | | hub rim\\n1 hub\\n2 rim
            3 | 2 | third column | 5\t1\t1,5\\n1\t2\t2,5
            3 | 2 | more cells than the header | u,v,cost\\n0,1,12,500\\n1,2,900
            2 | 1 | a decimal mark | u;v;cost\\n0;1;2.500
            3 | 2 | | u;v;cost\\n0;1;1,200\\n1;2;3.5
            3 | 2 | thousands separator | u,v,cost\\n0,1,400\\n1,2,"1,200"
            3 | 2 | | u,v,cost\\n0,1,"0,4"\\n1,2,"1,200"
            3 | 2 | | `   source  target\\n0       5       6\\n1       6       7`
            5 | 4 | two rows | array([[0, 1, 2, 3],\\n [1, 2, 3, 4]])
            3 | 2 | | {'u': ['v'], 'v': ['u', 'w']}
            3 | 2 | | u,v,error\\n0,1,2.5\\n1,2,1
            3 | 1 | 1 dead coupler | {"1Q":{"0":{},"1":{},"2":{"dead":true}},"2Q":{"0-1":{},"1-2":{}}}
            3 | 3 | all qubits | {"n_qubits":3,"coupling_map":null}
            3 | 3 | | {"paradigm":{"qubitCount":3,"connectivity":{"fullyConnected":true,"connectivityGraph":{}}}}
            2 | 1 | groups | <graphml><graph><node id="g"><graph><node id="a"/></graph></node><node id="b"/><edge source="a" target="b"/></graph></graphml>
            """)
    void graphsAreReadWhole(long vertices, long edges, String warning, String file) {
        Run run = inspect(file).expect(0);
        assertThat(List.of(run.get("vertices"), run.get("edges"))).containsExactly(vertices, edges);
        if (warning == null) {
            assertThat(run.err()).isEmpty();
        } else {
            assertThat(run.err()).containsOnlyOnce(warning);
            assertThat(run.get("warnings").toString()).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            counted-edge-list | 2 | 3 2\\n1 2\\n1 3
            edge-list | 3 | 3 2\\n1 2\\n1 3
            adjacency-list | 4 | 0 1\\n1 2 3\\n2 3
            adjacency-list | 4 | 0 1 3\\n1 0 2\\n2 1 3\\n3 0 2
            metis | 4 | 4 4\\n2 4\\n1 3\\n2 4\\n1 3
            matrix | 2 | 0 5 0\\n5 0 2\\n0 2 0
            indexed-edge-list | 3 | 0,0,5\\n1,5,6\\n2,6,7
            pair-column | 2 | (0, 1) 1\\n(1, 2) 1
            neighbors | 3 | {'q1': ['a'], 'q2': ['b'], 'q3': ['c']}
            columns | 2 | {'u': [0, 1], 'v': [1, 2]}
            neighbors | 2 | {"hub": ["a", "b"]}
            """)
    void aFlagSettlesAnAmbiguousGraph(String format, long edges, String file) {
        inspect(file).expectBadInput(format, "--graph-format");
        assertThat(inspect(file, "--graph-format", format).expect(0).get("edges"))
                .isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stdin:2: cannot read this DOT: a second graph | graph a { 0 -- 1 }\\ngraph b { 1 -- 2 }
            a second graph | graph [ node [ id 0 ] ] graph [ node [ id 1 ] ]
            a second graph | <graphml><graph/><graph/></graphml>
            a second graph | p edge 2 1\\ne 1 2\\np edge 2 1\\ne 1 2
            a second graph | from,to\\na,b\\nfrom,to\\nb,c
            a second value | [[0,1],[1,2]]\\n[[0,2],[1,2]]
            unknown node 'c' | <graphml><graph><node id="a"/><edge source="a" target="c"/></graph></graphml>
            were not printed | [[0 1]\\n ...\\n [8 9]]
            printed data frame | `   source  target  gate error\\n0       1       2        0.01\\n1       2       3        0.02`
            a pair of qubits | {"coupling_map":[[0,1]],"faulty_edges":[1]}
            single '-' | graph { q-1 -- b }
            limit | {"n_qubits":100000,"coupling_map":null}
            limit | {"hardware_settings":{"qubit_number":100000}}
            limit | %%MatrixMarket matrix coordinate pattern general\\n2000000000 2000000000 0
            square | %%MatrixMarket matrix coordinate pattern general\\n2 3 0
            """)
    void whatCannotBeOneGraphIsRefused(String cause, String file) {
        inspect(file).expectBadInput(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<graphml>", "valid_targets {", "list([", "[f("})
    void deepNestingIsRefused(String opening) {
        inspect(opening.repeat(100_000)).expectBadInput("nesting");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            grid:2x3 | --initial | r g b\\nb r g | --target | b b g\\nr r g | 2 |
            grid:2x3 | --initial | rgb\\nbrg | --target | [['b' 'b' 'g']\\n ['r' 'r' 'g']] | 2 |
            grid:2x2 | --initial | a,\\n, | --target | ,\\n,a | 2 |
            grid:2x2 | --initial | 0 r\\n3 b | --target | 0 b\\n3 r | 3 | board
            grid:2x3 | --initial | a b\\nc d\\ne f | --target | b a\\nc d\\ne f | 1 | no grid of 3 rows
            grid:2x3 | --initial | ,0,1,2\\n0,r,g,b\\n1,b,r,g | --target | 0,1,2\\nb,b,g\\nr,r,g | 2 | numbers of the columns
            grid:2x3 | --initial | `#..\\n.#.` | --target | ..#\\n..# | 3 |
            grid:3x3 | --initial | ,vertex,color\\n0,5,r | --target | ,vertex,color\\n0,0,r | 3 |
            path:5 | --mapping | ,source,target\\n0,0,3\\n1,3,4\\n2,4,0 | | | 6 | --token-format table
            path:5 | --mapping | qubit,initial,final\\n0,0,3\\n1,3,4\\n2,4,0 | | | 2 | --token-format moves
            path:4 | --mapping | vertex_id,start,goal\\n0,1,0\\n1,3,2\\n2,0,1\\n3,2,3 | | | 4 |
            path:4 | --tokens | ,token_id,from,to\\n0,a,0,3\\n1,b,3,0 | | | 5 |
            path:5 | --from-layout | `# physical -> qubit\\n\\n4 0\\n0 1` | --to-layout | 3,0 | 1 |
            path:5 | --mapping | start,goal,agent\\n0,3,0\\n3,4,1\\n4,0,2 | | | 6 |
            path:5 | --tokens | token,from,to\\n0,0,3\\n1,3,4\\n2,4,0 | | | 6 |
            path:5 | --mapping | vertex,initial,target\\n0,0,3\\n1,3,4\\n2,4,0 | | | 2 |
            path:5 | --mapping | 0,0,3\\n1,3,4\\n2,4,0 | | | 2 | --token-format moves
            path:5 | --mapping | 0,0,3\\n1,3,4\\n2,4,0 | --token-format | moves | 6 |
            path:5 | --from-layout | `# physical logical\\n4 0\\n0 1` | --to-layout | 3,0 | 1 |
            path:5 | --from-layout | ,logical,physical\\n0,1,0\\n1,0,4 | --to-layout | 0 3\\n1 0\\ndtype: int64 | 1 |
            path:3 | --from-layout | {2: q[0], 0: ancilla[0], 1: ancilla[1]} | --to-layout | [1] | 1 |
            path:3 | --from-layout | {2: q[0], 0: ancilla[1], 1: ancilla[0]} | --to-layout | 0,1,2 | 3 | ancilla
            path:3 | --mapping | `# token destination\\n0 2\\n1 0` | | | 2 |
            grid:2x2 | --initial | 0 1\\n1 0\\n2 1 | --target | 1,0,,1 | 1 | board
            path:4 | --mapping | (0 3) | | | 5 |
            path:4 | --mapping | (0,1)(2,3) | | | 2 |
            path:4 | --mapping | (0,1,3,2) | | | 1 | cycles
            path:4 | --mapping | [(0,3)] | | | 3 | cycles
            path:4 | --mapping | node[0]:node[2] | | | 2 |
            [(q(0, 0), q(0, 1))] | --mapping | q(0, 0):q(0, 1) | | | 1 |
            [['QB1','QB2'],['QB2','QB10']] | --initial | a,b,c | --target | b,a,c | 3 | 'QB10' comes before 'QB2'
            path:2 | --initial | K,\u212A | --target | \u212A,K | 0 | <U+212A>
            path:5 | --from-layout | [0, 1] | --to-layout | 3,4 | 6 |
            path:5 | --from-layout | {0: 4} | --to-layout | Layout({1: Qubit(QuantumRegister(1, 'q'), 0)}) | 3 |
            path:5 | --from-layout | {q[0]: node[4]} | --to-layout | {<Qubit register=(1, "q"), index=0>: 0} | 4 |
            path:5 | --initial | {Qubit(QuantumRegister(1, 'q'), 0): 4} | --target | Layout({2: Qubit(QuantumRegister(1, 'q'), 0)}) | 2 |
            """)
    void tokensAreReadAsMeant(
            String graph, String flag, String value, String secondFlag, String second, long optimum, String warning) {
        List<String> arguments = new ArrayList<>(List.of("solve", "--json", "--graph", graph, flag, lines(value)));
        arguments.addAll(second == null ? List.of() : List.of(secondFlag, lines(second)));
        Run run = Run.of(arguments.toArray(String[]::new)).expect(0);
        assertThat(run.get("length")).isEqualTo(optimum);
        assertThat(run.err()).contains(warning == null ? "" : warning);
        assertThat(run.err().isEmpty()).as(run.err()).isEqualTo(warning == null);
    }

    @Test
    void aFlagSettlesABoardThatMayBeATable() {
        String[] command = {
            "solve",
            "--json",
            "--graph",
            "grid:2x3",
            "--initial",
            "0 1 1\n1 0 0",
            "--target",
            "1 0 0\n0 1 1",
            "--token-format",
            "board"
        };
        Run.of(Arrays.copyOf(command, command.length - 2)).expectBadInput("table or board", "--token-format");
        assertThat(Run.of(command).expect(0).get("length")).isEqualTo(3L);
    }

    /** A mapping and its inverse have one optimum, so only the swaps tell them apart. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --mapping | # to from\\n2 0\\n0 1
            --pattern | # to from\\n2 0\\n0 1
            --pattern | from,to\\n0,2\\n1,0
            --tokens | # vertex,target,initial\\n0,b,a\\n1,,b\\n2,a,
            """)
    void aHeaderGivesTheDirection(String flag, String table) {
        Run.withInput("[[0,1],[1,2]]", "verify", "--graph", "path:3", flag, lines(table), "-")
                .expect(0);
    }

    @Test
    void aTableIsNotGivenAnotherMeaningInSilence() {
        Run.of("solve", "--graph", "path:4", "--mapping", "token,from,to\n0,1,4\n1,4,1")
                .expectBadInput("unknown vertex");
        Run.of("solve", "--graph", "grid:2x3", "--initial", ",0,1,2\n0,4,1,3\n1,2,0,5", "--target", "0,1,2,3,4,5")
                .expectBadInput("table or board", "--token-format");
    }

    @Test
    void aCircuitOnNamedQubitsWarnsOfTheirOrder() {
        Run run = Run.withInput(
                        "qubit[3] q; cnot q[0], q[2]; cnot q[2], q[0]; cnot q[0], q[2];",
                        "verify",
                        "--graph",
                        "[['QB1','QB2'],['QB2','QB10']]",
                        "--mapping",
                        "QB1:QB2",
                        "-")
                .expect(0);
        assertThat(run.err()).contains("'QB10' comes before 'QB2'");
    }

    @Test
    void layoutsMustHoldTheSameQubitsOnDifferentVertices() {
        Run.of("solve", "--graph", "path:3", "--from-layout", "0,1", "--to-layout", "2")
                .expectBadInput("only in --from-layout");
        Run.of("solve", "--graph", "path:3", "--from-layout", "0,0", "--to-layout", "1,2")
                .expectBadInput("two qubits are on vertex 0");
        Run.of("solve", "--graph", "path:3", "--from-layout", "0,1").expectBadInput("--to-layout");
    }

    @Test
    void undefinedBytesStayDifferent() {
        byte[] file = {'a', (byte) 0x81, ' ', 'a', (byte) 0x8D};
        assertThat(Run.withBytes(file, "inspect", "--json", "--graph", "-")
                        .expect(0)
                        .get("vertices"))
                .isEqualTo(2L);
    }

    @Test
    void aBooxFileIsAnInstance() {
        Run run = Run.withInput("V =\n(0,1,0)\n(1,0,0)\n(2,0,1)\nE =\n{0,1}\n{1,2}\n", "solve", "-")
                .expect(0);
        assertThat(run.out()).contains("optimal, 2 swaps", "read 3 vertices and 2 edges, 1 token of 1 color (mpf)");
    }

    @Test
    void everyCommandTakesAnInlineGraph() {
        assertThat(Run.of("census", "--graph", "[[0,1],[1,2]]", "--json")
                        .expect(0)
                        .get("diameter"))
                .isEqualTo(3L);
        assertThat(Run.of("generate", "--graph", "graph { a -- b }").expect(0).get("vertices"))
                .isEqualTo(List.of("a", "b"));
        assertThat(Run.withInput(Run.json("{'edges':[[2,10]]}"), "inspect", "-", "--json")
                        .expect(0)
                        .get("order"))
                .isEqualTo(List.of(2L, 10L));
    }
}
