package org.tokenswap.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.generate.Generators;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.EdgeNumbers;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.GraphFiles;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.io.token.Tokens;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

class GraphFormatsTest {
    private static final Set<GraphWriters> BARE_ROWS = EnumSet.range(GraphWriters.EDGE_LIST, GraphWriters.MATRIX);

    private static Reading<NamedGraph> read(byte[] file, Optional<String> format) {
        return new GraphFiles(
                        name -> new Source(name, () -> new ByteArrayInputStream(file), Optional.empty(), warning -> {}),
                        format,
                        false)
                .single("file");
    }

    private static Reading<NamedGraph> read(String file) {
        return read(file.getBytes(UTF_8), Optional.empty());
    }

    private static Graph randomGraph(Random random) {
        int n = 4 + random.nextInt(10);
        return Generators.connectedGraph(n, n - 1 + random.nextInt(n - 1), random);
    }

    @Test
    void everyFormatHasAWriter() {
        assertThat(Stream.of(GraphWriters.values()).map(GraphWriters::format))
                .containsExactlyInAnyOrderElementsOf(GraphFiles.formatNames());
    }

    @Property(tries = 1500)
    void aGraphReadsBackInEveryFormatAndEncoding(@ForAll GraphWriters writer, @ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = randomGraph(random);
        String text = writer.write(graph);
        if (BARE_ROWS.contains(writer) && writer != GraphWriters.METIS) {
            text = text.replace(" ", List.of(" ", "\t", ",", ";", ", ").get(random.nextInt(5)));
        }
        text = text.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
        Charset charset = Charset.forName(List.of("UTF-8", "UTF-16", "UTF-16LE").get(random.nextInt(3)));
        byte[] file = text.getBytes(charset);

        NamedGraph named = read(file, Optional.of(writer.format())).value();
        assertThat(named.graph()).isEqualTo(graph);
        assertThat(named.labels().text(0)).isEqualTo(Integer.toString(writer.firstVertex));
        Reading<NamedGraph> recognized;
        try {
            recognized = read(file, Optional.empty());
        } catch (InvalidInputException e) {
            assertThat(writer).as(e.getMessage()).isIn(BARE_ROWS);
            assertThat(e).hasMessageContainingAll(writer.format(), "--graph-format");
            return;
        }
        if (!recognized.value().isSameAs(named)) {
            // Only an index that looks like the first column of a weighted edge list may lose, and not in silence.
            assertThat(writer).isEqualTo(GraphWriters.INDEXED_EDGE_LIST);
            assertThat(recognized.warnings()).anyMatch(warning -> warning.contains(writer.format()));
        }
    }

    @Property
    void sparse6ReadsBackAtEverySize(@ForAll @IntRange(min = 2, max = 70) int n, @ForAll long seed) {
        Graph graph = Generators.connectedGraph(n, n - 1, new Random(seed));
        assertThat(read(GraphWriters.nauty(graph, Graph6Sparse6Exporter.Format.SPARSE6))
                        .value()
                        .graph())
                .isEqualTo(graph);
    }

    @Test
    void sparse6MayHaveNoVertexOrSixtyThree() {
        assertThat(read(":?").value().graph()).isEqualTo(Graph.of(0));
        assertThat(read(":~??~_").value().graph()).isEqualTo(Graph.of(63));
    }

    private static String damaged(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        String junk = "[](){}<>\"'\\,;:=#%/*-+.e01 9\n\u00e9&";
        for (int edits = 1 + random.nextInt(4); edits > 0 && damaged.length() > 0; edits--) {
            int at = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), at + random.nextInt(12));
            switch (random.nextInt(5)) {
                case 0 -> damaged.delete(at, end);
                case 1 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
                case 2 ->
                    damaged.insert(
                            at,
                            List.of("null", "-1", "99999999999", "[]", "{}", "1e999")
                                    .get(random.nextInt(6)));
                default -> damaged.insert(at, junk.charAt(random.nextInt(junk.length())));
            }
        }
        return damaged.toString();
    }

    @Property(tries = 10_000)
    void aDamagedGraphIsReadOrRefusedWithItsPlace(@ForAll long seed) {
        Random random = new Random(seed);
        GraphWriters[] writers = GraphWriters.values();
        String text = damaged(writers[random.nextInt(writers.length)].write(randomGraph(random)), random);
        Optional<String> format =
                Optional.of(writers[random.nextInt(writers.length)].format()).filter(any -> random.nextInt(4) == 0);
        try {
            NamedGraph named = read(text.getBytes(UTF_8), format).value();
            assertThat(named.labels().size()).isEqualTo(named.graph().vertexCount());
        } catch (InvalidInputException e) {
            assertThat(e).as(text).hasMessageStartingWith("file");
        }
    }

    @Property(tries = 10_000)
    void damagedTokensAreReadOrRefusedWithTheirPlace(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> samples = List.of(
                "(0 1)(2 3)",
                "0:1,1:0",
                "[[0, 1], [3, 2]]",
                "1 0\n3 2",
                "[2. 0. 3. 1.]",
                "0,1,2,3",
                "{q[0]: node[1]}",
                "from,to\n0,1",
                "token,from,to\na,0,1\nb,1,2",
                "# to from\n0 1\n1 2",
                ",0,1\n0,1,0\n1,3,2",
                "Layout({1: Qubit(QuantumRegister(4, 'q'), 0), 2: <Qubit register=(4, \"q\"), index=1>})");
        TextRecord text = new TextRecord("file", 1, damaged(samples.get(random.nextInt(samples.size())), random));
        List<String> formats = Tokens.formatNames();
        Tokens tokens = new Tokens(
                NamedGraph.numbered(Graph.parse("grid:2x2")),
                Optional.of(formats.get(random.nextInt(formats.size()))).filter(any -> random.nextInt(4) == 0));
        try {
            Reading<Instance> read = switch (random.nextInt(5)) {
                case 4 -> tokens.tabled(text);
                case 0 -> tokens.mapped(text);
                case 1 -> tokens.patterned(text);
                case 2 -> tokens.colored(text, text);
                default -> tokens.laidOut(text, text);
            };
            assertThat(read.value().vertexCount()).isEqualTo(4);
        } catch (InvalidInputException e) {
            assertThat(e).as(text.text()).hasMessageStartingWith("file");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            7 | NaN | 0 1 7
            7 | NaN | graph { edge [weight=7]; 0 -- 1 }
            7 | NaN | graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 value 7 ] ]
            7 | NaN | <graphml><key id="d0" attr.name="weight"/><graph><node id="0"/><node id="1"/><edge source="0" target="1"><data key="d0">7</data></edge></graph></graphml>
            7 | NaN | 0 1 {'weight': 7}
            7 | NaN | {(0, 1): 7}
            7 | NaN | strict graph { 0 -- 1 [weight=1]; 1 -- 0 [weight=7]; 0 -- 1 }
            7 | NaN | 0 1\\n1 {'weight': 7}\\n1 0
            7 | NaN | {'source': {'0': 0}, 'target': {'0': 1}, 'distance': {'0': 7}}
            7 | NaN | {"nodes":[0,1],"links":[{"source":0,"target":1,"data":{"weight":"7"}}]}
            7 | NaN | u,v,cost,weight\\n0,1,7,3
            NaN | 0.25 | u,v,cz_error,ecr_error\\n0,1,0.25,0.5
            NaN | 0.25 | # q0,q1,fidelity\\n\\n0,1,0.75
            NaN | 0.25 | sep=;\\nibm_x\\nT1;CZ error;Qubit\\n9;1:0.25;0.0\\n8;;1.0
            NaN | 0.25 | Qubit\tT1\tECR error\\n0\t9\t0_1:0.25;\\n1\t8
            1200 | NaN | u,v,cost\\n0,1,"1,200"
            1.2 | NaN | u;v;cost\\n0;1;1,200
            1200.5 | NaN | 0;1;1.200,5
            1200.5 | NaN | 0,1,"1,200.5"
            NaN | 0.25 | u,v,error\\n0,1,25.0%
            NaN | 0.25 | u,v,Fidelity (%)\\n0,1,75
            NaN | 0.25 | # source target error\\n0 1 0.25
            NaN | 0.25 | pair,error\\n0-1,0.25
            NaN | 0.25 | Qubit,T1 (us),CNOT error rate\\nQ0,9.5,cx0_1: 2.5e-1\\nQ1,8.5,
            NaN | 0.25 | {(0, 1): InstructionProperties(duration=6e-07, error=0.25)}
            NaN | 0.25 | {'qubits':[[],[]],'gates':[{'qubits':[0,1],'parameters':[{'date':datetime.datetime(2024, 1, 2, tzinfo=tzlocal()),'name':'gate_error','value':0.25}]}]}
            NaN | 0.25 | a,b,gate_error\\n0,1,0.25
            NaN | 0.25 | {"couplings":[{"control":0,"target":1,"fidelity":0.75}]}
            NaN | 0.25 | {"isa":{"1Q":{"0":{},"1":{}},"2Q":{"0-1":{}}},"specs":{"2Q":{"0-1":{"fBellState":0.9,"fCZ":0.75,"fXY":0.5}}}}
            NaN | 0.25 | {"qubits":[[],[]],"gates":[{"qubits":[1,0],"parameters":[{"name":"gate_error","value":1}]},{"qubits":[0,1],"parameters":[{"name":"gate_error","value":0.25}]}]}
            """)
    void weightsAndErrorsAreKept(double weight, double error, String file) {
        EdgeNumbers numbers = read(file.replace("\\n", "\n")).value().numbers();
        assertThat(numbers.ends()).containsExactly(0, 1);
        assertThat(numbers.deadEnds()).isEmpty();
        assertThat(numbers.weights())
                .containsExactly(
                        DoubleStream.of(weight).filter(Double::isFinite).toArray());
        assertThat(numbers.errors())
                .containsExactly(DoubleStream.of(error).filter(Double::isFinite).toArray());
    }
}
