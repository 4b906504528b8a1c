package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tokenswap.cli.Run.json;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs and tokens in the forms that users have. Every graph here is a path of four vertices. */
class UserFilesTest {
    private static final String EDGES = "source,target\nZ\u00fcrich,Gen\u00e8ve\nGen\u00e8ve,Bern\n";

    @TempDir
    Path folder;

    private static String lines(String text) {
        return text.replace("\\n", "\n").replace("\\t", "\t");
    }

    private static Run solveOnGraph(String file, String mapping) {
        return Run.withInput(lines(file), "solve", "--graph", "-", "--mapping", mapping, "--json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0:3 | 0 1\\n1 2\\n2 3
            1:4 | `# from 1\\n\\n 1\\t2 \\n2\\t3\\n3\\t4\\n`
            0:3 | 0 1 {}\\n1 2 {'weight': 1, 'a': 2}\\n2 3 {}
            0:3 | My device\\n\\nFROM;To;Error\\n0;1;0,5\\n1;2;0,1\\n;;\\n2;3;0,2
            0:3 | ,target,source\\n0,1.0,0\\n1,2.0,1\\n2,3.0,2
            0:3 | Anfang,Ende\\n0,1\\n1,2\\n2,3
            0:3 | 0 -- 1\\n1 -- 2 # middle\\n2 -- 3
            u:x | u v\\nv w\\nw x
            a:d | sep=;\\n"a";"b,1"\\n"b,1";c\\nc;d
            1:4 | c DIMACS\\np edge 4 3\\ne 1 2\\ne 2 3\\ne 3 4
            1:4 | p tw 5 3\\n1 2\\n2 3\\n3 4
            0:3 | Ch
            0:3 | >>sparse6<<:Cdv
            a:d | <?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/><node id="d"/><edge source="a" target="b"/><edge source="c" target="b"/><edge source="c" target="d"/></graph></graphml>
            a:d | // DOT\\nstrict graph "G 1" { a -- b -- c [color=red]; c -- "d"; e }
            0:3 | digraph { 0 -> 1; 1 -> 0; 1 -> 2 -> 3 }
            a:d | graph [ node [ id 0 label "a" ] node [ id 1 label "b" ] node [ id 2 label "c" ] node [ id 3 label "d" ] edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]
            5:8 | Creator "x"\\ngraph\\n[ node [ id 5 ] node [ id 6 ] node [ id 7 ] node [ id 8 ] edge [ source 5 target 6 ] edge [ source 6 target 7 ] edge [ source 7 target 8 ] ]
            0:3 | {"graph":{},"nodes":[{"id":3},{"id":2},{"id":1},{"id":0}],"links":[{"source":0,"target":1},{"source":1,"target":2},{"source":2,"target":3}]}
            0_0:0_3 | {"nodes":[{"id":[0,0]},{"id":[0,1]},{"id":[0,2]},{"id":[0,3]}],"edges":[{"source":[0,0],"target":[0,1]},{"source":[0,1],"target":[0,2]},{"source":[0,2],"target":[0,3]}]}
            0:3 | [[0, 1], [1, 0], [1, 2], [2, 3]]
            0:3 | [(0, 1),\\n (1, 2), (2, 3),]
            0:3 | EdgeList[(0, 1), (1, 2), (2, 3)]
            0:3 | CouplingMap([[0, 1], [1, 2], [2, 3]])
            a:d | edges = [('a', "b's"), ("b's", 'c(1)'), ('c(1)', 'd')]
            0:3,4:4 | {"n_qubits":5,"gates":[{"coupling_map":[[0,3]]}],"coupling_map":[[0,1],[2,1],[2,3]]}
            0:17 | {"architecture":{"nodes":[{"node_id":0},{"node_id":10},{"node_id":1},{"node_id":17}],"edges":[{"node_ids":[0,1]},{"node_ids":[1,10]},{"node_ids":[10,17]}]}}
            0:3 | {"Edges":[[0,1],[1,2],[2,3]]}
            5:8 | ,0,1\\n0,5,6\\n1,6,7\\n2,7,8
            0:3 | {(0, 1), (1, 2), (2, 3)}
            0:3 | [(0, 1, {}), (1, 2, {'weight': 2}), (2, 3, {})]
            {(0, 0): (0, 3)} | (0, 0) (0, 1) {}\\n(0, 1) (0, 2) {}\\n(0, 2) (0, 3) {}
            """)
    void graphsAreRecognizedByContent(String mapping, String file) {
        Run run = solveOnGraph(file, mapping).expect(0);
        assertThat(run.get("length")).isEqualTo(3L);
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stdin:2: expected the two vertices | 0 1\\n2\\n0 2
            stdin:1: expected the two vertices | 0 1 0 1\\n0 0 1 0
            no spreadsheet error | 0,1\\n#N/A,2
            never closed | "a,b\\nb,c
            announces 3 edges, but 2 follow | p edge 4 3\\ne 1 2\\ne 2 3
            unknown vertex '0' | p edge 4 1\\ne 0 1
            limit | p edge 2000000000 1\\ne 1 2
            limit | :~~@??????
            limit | {"n_qubits":2000000000,"coupling_map":[]}
            DOCTYPE | <!DOCTYPE g [<!ENTITY e SYSTEM "secret.txt">]><graphml><graph><node id="&e;"/></graph></graphml>
            cannot read this GraphML | <graphml><graph><node id="a"></graphml>
            cannot read this DOT | graph { a -- }
            unknown node '9' | graph [ node [ id 0 ] edge [ source 0 target 9 ] ]
            lacks a 'target' | graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 ] ]
            second graph | Ch\\nCh
            one cell more than this header | "from" "to"\\n"1" 2 3\\n"2" 3 4
            may be a comment or a row | source,target\\n#ai,ml\\nml,#ai
            TGF | 1 a\\n2 b\\n#\\n1 2
            no graph here | {"name":"x"}
            """)
    void doubtfulGraphsAreRefusedWithTheCause(String cause, String file) {
        solveOnGraph(file, "{}").expectBadInput("stdin", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph { {", "graph [ a [", "[", "{\"a\":"})
    void deepNestingIsRefused(String opening) {
        solveOnGraph(opening + opening.replace("graph {", "").repeat(100_000), "{}")
                .expectBadInput("nesting");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void everyEncodingGivesTheSameNames(String charset, boolean marked) {
        byte[] file = ((marked ? "\uFEFF" : "") + EDGES.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        Run run = Run.withBytes(file, "solve", "--graph", "-", "--mapping", "Zu\u0308rich:Bern")
                .expect(0);
        assertThat(run.out()).contains("2 swaps", "Gen\u00e8ve");
        assertThat(run.err().contains("Windows-1252")).isEqualTo(charset.equals("windows-1252"));
    }

    @Test
    void anotherCodePageCanBeNamed() {
        byte[] file = "\u0434\u0430 b\r".getBytes(Charset.forName("KOI8-R"));
        assertThat(Run.withBytes(file, "solve", "--graph", "-", "--charset", "KOI8-R", "--mapping", "b:\u0434\u0430")
                        .expect(0)
                        .err())
                .isEmpty();
    }

    /** Each moves a token from 0 to 1 and one from 1 to 2; the inverse would give the swaps in the other order. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --mapping | {"0": 1, "1": 2}
            --mapping | {0: 1, 1: 2}
            --mapping | {np.int64(0): np.int64(1), '1': 2, 2: None}
            --mapping | 0:1, 1:2
            --mapping | 0 -> 1\\n1 -> 2
            --mapping | 0 1\\n1 2
            --mapping | To,From\\n1,0\\n2,1
            --mapping | [1, 2, 0]
            --mapping | vertex,initial,target\\n0,a,\\n1,b,a\\n2,,b
            --pattern | [2, 0, 1]
            --pattern | 2,0,1
            --pattern | [2 0 1]
            --mapping | [(0, 1), (1, 2)]
            --mapping | ,0\\n0,1\\n1,2
            --mapping | to_qubit,from_qubit\\n1,0\\n2,1
            --tokens | node,after,before\\n0,,a\\n1,a,b\\n2,b,
            --pattern | 2\\n0\\n1
            --tokens | 0,a\\n1,b,a\\n2,,b
            --tokens | Run 7\\n\\nTARGET; Initial ;Vertex\\n;a;0\\na;b;1\\nb;;2\\n
            --tokens | 0 #f00 null\\n1 #0f0 #f00\\n2 null #0f0
            """)
    void tokensComeInManyForms(String option, String file) throws IOException {
        String name = Files.writeString(folder.resolve("tokens"), lines(file)).toString();
        assertThat(Run.of("solve", "--graph", "path:3", option, name, "--json")
                        .expect(0)
                        .out())
                .contains("[[1,2],[0,1]]");
    }

    @Test
    void colorsComeFromListsAndTables() throws IOException {
        String table = Files.writeString(folder.resolve("t.csv"), "vertex,initial,target\n0,a,\n1,b,a\n2,,b\n")
                .toString();
        String column = Files.writeString(folder.resolve("c.txt"), "color\nnull\na\nb\n")
                .toString();
        for (List<String> pair :
                List.of(List.of(table, table), List.of("a,b,", column), List.of("0:a,1:b", "[None, 'a', 'b']"))) {
            assertThat(Run.of("solve", "--graph", "path:3", "--initial", pair.get(0), "--target", pair.get(1), "--json")
                            .out())
                    .contains("[[1,2],[0,1]]");
        }
    }

    @Test
    void doubtfulTokensAreNamed() {
        Run.of("solve", "--graph", "path:3", "--mapping", "moves.csv").expectBadInput("moves.csv: no such file");
        Run.withInput("node,desired,actual\n0,,a\n2,a,\n", "solve", "--graph", "path:3", "--tokens", "-")
                .expectBadInput("the columns vertex, initial and target");
        Run.withInput("nach,von\n2,0\n", "solve", "--graph", "path:3", "--mapping", "-")
                .expectBadInput("the columns from and to");
        Run.of("solve", "--graph", "path:3", "--pattern", "0,0,1").expectBadInput("given twice");
        Run.withInput("vertex,initial,target\n", "solve", "--graph", "path:3", "--tokens", "-")
                .expectBadInput("no row");
        Run.withInput("0,a,b\n7,b,a\n", "solve", "--graph", "path:3", "--tokens", "-")
                .expectBadInput("stdin:2: unknown vertex '7'");
        assertThat(Run.of("solve", "--graph", "path:2", "--initial", "Red,blue", "--target", "blue,red")
                        .expect(0)
                        .err())
                .contains("'Red' and 'red' look alike");
    }

    @Test
    void circuitsKeepTheQubitNumbers() {
        assertThat(Run.of("solve", "--graph", "[[3,10]]", "--mapping", "3:10", "--format", "qasm2")
                        .expect(0)
                        .out())
                .startsWith(
                        "OPENQASM 2.0;\ninclude \"qelib1.inc\";\ngate swap a,b { cx a,b; cx b,a; cx a,b; }\nqreg q[11];\nswap q[3],q[10];\n");
        assertThat(Run.of("solve", "--graph", "[['a','b']]", "--mapping", "a:b", "--format", "qasm3")
                        .expect(0)
                        .out())
                .startsWith(
                        "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[2] q;\n// q[0] is vertex a\n// q[1] is vertex b\nswap q[0],q[1];\n");
        assertThat(Run.withInput(json("{'vertices':2,'edges':[],'mapping':{'0':1}}"), "solve", "-", "--format", "qasm2")
                        .out())
                .contains("infeasible")
                .doesNotContain("OPENQASM");
    }

    @Test
    void namesStayTextInEveryTextFormat() {
        String instance =
                json("{'name':'=1+1\\nEVIL','edges':[['a\\rEVIL','b\\nEVIL']],'mapping':{'a\\rEVIL':'b\\nEVIL'}}");
        for (String command : List.of(
                "solve -",
                "solve - --format qasm2",
                "solve - --format qasm3",
                "encode - --max-swaps 1",
                "encode - --format lp",
                "crosscheck -")) {
            assertThat(Run.withInput(instance, command.split(" ", -1))
                            .expect(0)
                            .out()
                            .lines())
                    .as(command)
                    .anyMatch(line -> line.contains("EVIL"))
                    .noneMatch(line -> line.startsWith("EVIL"));
        }
        assertThat(Run.withInput(instance, "solve", "-", "--format", "csv")
                        .expect(0)
                        .out())
                .contains("swaps\r\n\"'=1+1\nEVIL\",optimal,1,1,,,path,");
    }
}
