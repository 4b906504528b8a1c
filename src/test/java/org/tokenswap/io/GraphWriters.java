package org.tokenswap.io;

import java.io.StringWriter;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.tokenswap.model.Graph;
import org.tokenswap.model.SwapSequence;

/** Writes a connected graph in each format, the way its own tools do. */
enum GraphWriters {
    EDGE_LIST(0, g -> edges(g, 0, "%d %d", "\n")),
    INDEXED_EDGE_LIST(
            0,
            g -> IntStream.range(0, (int) g.edgeCount())
                    .mapToObj(e -> e + "," + g.edgeEnds()[2 * e] + "," + g.edgeEnds()[2 * e + 1])
                    .collect(Collectors.joining("\n"))),
    COUNTED_EDGE_LIST(1, g -> g.vertexCount() + " " + g.edgeCount() + "\n" + edges(g, 1, "%d %d", "\n")),
    QMAP(0, g -> g.vertexCount() + "\n" + edges(g, 0, "%d %d", "\n")),
    ADJACENCY_LIST(0, g -> lists(g, 0, "%1$d %2$s", " ", "\n")),
    METIS(1, g -> "% c\n" + g.vertexCount() + " " + g.edgeCount() + "\n" + lists(g, 1, "%2$s", " ", "\n")),
    MATRIX(
            0,
            g -> IntStream.range(0, g.vertexCount())
                    .mapToObj(u -> IntStream.range(0, g.vertexCount())
                            .mapToObj(v -> g.hasEdge(u, v) ? "1" : "0")
                            .collect(Collectors.joining(" ")))
                    .collect(Collectors.joining("\n"))),
    MULTILINE_ADJACENCY_LIST(
            0,
            g -> IntStream.range(0, g.vertexCount())
                    .mapToObj(u -> u + " " + g.degree(u)
                            + IntStream.range(0, g.degree(u))
                                    .mapToObj(i -> "\n" + g.neighbor(u, i) + " {}")
                                    .collect(Collectors.joining()))
                    .collect(Collectors.joining("\n"))),
    PAIR_COLUMN(0, g -> edges(g, 0, "  (%d, %d)\t0.5", "\n")),
    COLUMNS(0, g -> "{'source':[" + edges(g, 0, "%1$d", ",") + "],'target':[" + edges(g, 0, "%2$d", ",") + "]}"),
    IBM_CSV(0, g -> "Qubit,T1 (us),CZ error \n" + lists(g, 0, "%1$d,90.5,%2$s:0.01", ":0.01;", "\n")),
    MATRIX_MARKET(
            1,
            g -> "%%MatrixMarket matrix coordinate real symmetric\n" + g.vertexCount() + " " + g.vertexCount() + " "
                    + g.edgeCount() + "\n" + edges(g, 1, "%2$d %1$d 5E-1", "\n")),
    DIMACS(1, g -> "c x\np edge " + g.vertexCount() + " " + g.edgeCount() + "\n" + edges(g, 1, "e %d %d", "\n")),
    GRAPH6(0, g -> nauty(g, Graph6Sparse6Exporter.Format.GRAPH6)),
    DOT(0, g -> "graph g {\n" + lists(g, 0, "%1$d -- {%2$s} [bold]", " ", ";\n") + "}"),
    GML(
            0,
            g -> "graph [\n" + vertices(g, "node [ id n%1$d label \"%1$d\" ]", "\n")
                    + edges(g, 0, "edge [ source n%d target n%d weight 1.E-05 ]", "\n") + "]"),
    GRAPHML(
            0,
            g -> "<graphml><graph>" + edges(g, 0, "<edge source='%d' target='%d'/>", "\n")
                    + vertices(g, "<node id='%d'/>", "") + "</graph></graphml>"),
    MPF(0, g -> "V =\n" + vertices(g, "(%d,0,0)", "\n") + "\nE =\n" + edges(g, 0, "{%d,%d}", "\n")),
    PAIR_LIST(0, g -> "CouplingMap([" + edges(g, 0, "(np.int64(%d), Node(%d), 0.5)", ", ") + "])"),
    NEIGHBORS(0, g -> "{" + lists(g, 0, "%1$d: [%2$s]", ", ", ",\n") + "}"),
    NODE_LINK(
            0,
            g -> "{'nodes':[" + vertices(g, "{'id':%d}", ",") + "],'links':["
                    + edges(g, 0, "{'source':%d,'target':%d}", ",") + "]}"),
    INSTANCE(0, g -> "{'edges':[" + edges(g, 0, "[%d,%d]", ",") + "]}"),
    IBM_CONFIGURATION(
            0, g -> "{'n_qubits':" + g.vertexCount() + ",'coupling_map':[" + edges(g, 0, "[%d,%d]", ",") + "]}"),
    IBM_PROPERTIES(
            0,
            g -> "{'qubits':[" + vertices(g, "[]", ",") + "],'gates':["
                    + edges(g, 0, "{'qubits':[%d,%d],'parameters':[{'name':'gate_error','value':0.01}]}", ",") + "]}"),
    BRAKET(
            1,
            g -> "{'paradigm':{'connectivity':{'fullyConnected':false,'connectivityGraph':{"
                    + lists(g, 1, "'%1$d':['%2$s']", "','", ",") + "}}}}"),
    DEVICE(0, g -> "{'num_qubits':" + g.vertexCount() + ",'connectivity':[" + edges(g, 0, "'%d-%d'", ",") + "]}"),
    QISKIT_TARGET(
            0,
            g -> "Target\nNumber of qubits: " + g.vertexCount() + "\nInstructions:\n\tcz\n"
                    + edges(g, 0, "\t\t(%d, %d):\n\t\t\tError Rate: 0.01", "\n")),
    IQM_CALIBRATION(0, g -> "{'metrics':{" + edges(g, 0, "'%d__%d.cz_gate_fidelity':{'value':'0.99'}", ",") + "}}"),
    GOOGLE_CALIBRATION(
            0,
            g -> edges(
                    g,
                    0,
                    "metrics { name: 'two_qubit_cz_gate_xeb_pauli_error_per_cycle' targets: '%d' targets: '%d' values { double_val: 0.01 } }",
                    "\n")),
    RIGETTI_ISA(
            0,
            g -> "{'architecture':{'nodes':[" + vertices(g, "{'node_id':%d}", ",") + "],'edges':["
                    + edges(g, 0, "{'node_ids':[%d,%d]}", ",") + "]}}"),
    RIGETTI_QPU(
            0,
            g -> "{'isa':{'1Q':{" + vertices(g, "'%d':{}", ",") + "},'2Q':{" + edges(g, 0, "'%d-%d':{}", ",") + "}}}"),
    IQM(
            0,
            g -> "{'qubits':[" + vertices(g, "'%d'", ",") + "],'connectivity':[" + edges(g, 0, "['%d','%d']", ",")
                    + "]}"),
    CIRQ(
            0,
            g -> "{'cirq_type':'GridDeviceMetadata','qubit_pairs':["
                    + edges(g, 0, "[{'cirq_type':'LineQubit','x':%d},{'cirq_type':'LineQubit','x':%d}]", ",") + "]}"),
    GOOGLE(
            0,
            g -> vertices(g, "valid_qubits: '%d'", "\n") + "\nvalid_targets { target_ordering: SYMMETRIC\n"
                    + edges(g, 0, "targets { ids: '%d' ids: '%d' }", "\n") + "}"),
    PYTKET(
            0,
            g -> "{'nodes':[" + vertices(g, "['node',[%d]]", ",") + "],'links':["
                    + edges(g, 0, "{'link':[['node',[%d]],['node',[%d]]],'weight':1}", ",") + "]}"),
    STAQ(
            0,
            g -> "{'qubits':[" + vertices(g, "{'id':%d}", ",") + "],'couplings':["
                    + edges(g, 0, "{'control':%d,'target':%d,'fidelity':0.9}", ",") + "]}"),
    OLSQ(
            0,
            g -> "{'count_physical_qubit':" + g.vertexCount() + ",'list_qubit_edge':[" + edges(g, 0, "[%d,%d]", ",")
                    + "]}"),
    OPENQL(
            0,
            g -> "{'hardware_settings':{'qubit_number':" + g.vertexCount() + "},'topology':{'edges':["
                    + edges(g, 0, "{'id':0,'src':%d,'dst':%d}", ",") + "]}}");

    final int firstVertex;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Graph, String> writer;

    GraphWriters(int firstVertex, Function<Graph, String> writer) {
        this.firstVertex = firstVertex;
        this.writer = writer;
    }

    String format() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String write(Graph graph) {
        return writer.apply(graph).replace('\'', '"') + "\n";
    }

    static String nauty(Graph graph, Graph6Sparse6Exporter.Format format) {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, graph.vertexCount()).forEach(copy::addVertex);
        SwapSequence.of(graph.edgeEnds()).forEach(copy::addEdge);
        StringWriter text = new StringWriter();
        new Graph6Sparse6Exporter<Integer, DefaultEdge>(format).exportGraph(copy, text);
        return text.toString();
    }

    private static String vertices(Graph graph, String pattern, String separator) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(pattern::formatted)
                .collect(Collectors.joining(separator));
    }

    private static String edges(Graph graph, int first, String pattern, String separator) {
        StringJoiner text = new StringJoiner(separator);
        SwapSequence.of(graph.edgeEnds()).forEach((u, v) -> text.add(pattern.formatted(u + first, v + first)));
        return text.toString();
    }

    private static String lists(Graph graph, int first, String pattern, String between, String separator) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(u -> pattern.formatted(
                        u + first,
                        IntStream.range(0, graph.degree(u))
                                .mapToObj(i -> Integer.toString(graph.neighbor(u, i) + first))
                                .collect(Collectors.joining(between))))
                .collect(Collectors.joining(separator));
    }
}
