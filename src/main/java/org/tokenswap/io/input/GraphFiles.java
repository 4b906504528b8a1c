package org.tokenswap.io.input;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tokenswap.io.format.Candidates;
import org.tokenswap.io.format.Format;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.graph.device.Braket;
import org.tokenswap.io.graph.device.CirqJson;
import org.tokenswap.io.graph.device.DeviceObject;
import org.tokenswap.io.graph.device.GoogleCalibration;
import org.tokenswap.io.graph.device.GoogleSpecification;
import org.tokenswap.io.graph.device.IbmCsv;
import org.tokenswap.io.graph.device.IbmProperties;
import org.tokenswap.io.graph.device.Iqm;
import org.tokenswap.io.graph.device.IqmCalibration;
import org.tokenswap.io.graph.device.Olsq;
import org.tokenswap.io.graph.device.OpenQl;
import org.tokenswap.io.graph.device.Pytket;
import org.tokenswap.io.graph.device.QiskitTarget;
import org.tokenswap.io.graph.device.RigettiIsa;
import org.tokenswap.io.graph.device.RigettiQuilc;
import org.tokenswap.io.graph.literal.Columns;
import org.tokenswap.io.graph.literal.Neighbors;
import org.tokenswap.io.graph.literal.NodeLink;
import org.tokenswap.io.graph.literal.PairList;
import org.tokenswap.io.graph.syntax.Dimacs;
import org.tokenswap.io.graph.syntax.Dot;
import org.tokenswap.io.graph.syntax.Gml;
import org.tokenswap.io.graph.syntax.Graph6;
import org.tokenswap.io.graph.syntax.GraphMl;
import org.tokenswap.io.graph.syntax.MatrixMarket;
import org.tokenswap.io.graph.syntax.Mpf;
import org.tokenswap.io.graph.table.AdjacencyList;
import org.tokenswap.io.graph.table.CountedEdgeList;
import org.tokenswap.io.graph.table.EdgeList;
import org.tokenswap.io.graph.table.IndexedEdgeList;
import org.tokenswap.io.graph.table.Matrix;
import org.tokenswap.io.graph.table.Metis;
import org.tokenswap.io.graph.table.MultilineAdjacencyList;
import org.tokenswap.io.graph.table.PairColumn;
import org.tokenswap.io.graph.table.QmapArchitecture;
import org.tokenswap.io.text.LineReader;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Graph;
import org.tokenswap.model.InvalidInputException;

/** The one way from a file or argument to a graph. Unless a file orders its vertices as an instance does, they ascend. */
public final class GraphFiles {
    private static final Candidates<GraphText, NamedGraph> FORMATS = new Candidates<>(
            "--graph-format",
            List.of(
                    new Graph6(),
                    new GraphMl(),
                    new Dot(),
                    new Gml(),
                    new Mpf(),
                    new GoogleSpecification(),
                    new MatrixMarket(),
                    new Dimacs(),
                    new QiskitTarget(),
                    new DeviceObject("ibm-configuration", "coupling ?map"),
                    new IbmProperties(),
                    new IbmCsv(),
                    new Braket(),
                    new Pytket(),
                    new RigettiIsa(),
                    new RigettiQuilc(),
                    new IqmCalibration(),
                    new GoogleCalibration(),
                    new CirqJson(),
                    new Iqm(),
                    new DeviceObject("staq", "couplings"),
                    new Olsq(),
                    new OpenQl(),
                    new NodeLink(),
                    new InstanceGraph(),
                    new DeviceObject(
                            "device",
                            "(qubit ?)?(connectivity|connections|topology|couplers|coupling( ?(graph|list))?|pairs)|edge ?list|adjacency( ?list)?"),
                    new Columns(),
                    new PairList(),
                    new Neighbors(),
                    new MultilineAdjacencyList(),
                    new PairColumn(),
                    new EdgeList(),
                    new IndexedEdgeList(),
                    new CountedEdgeList(),
                    new QmapArchitecture(),
                    new Metis(),
                    new Matrix(),
                    new AdjacencyList()),
            NamedGraph::isSameAs);

    /** Also a spec that lacks its colon, so that the message shows the right form. */
    private static final Pattern SPEC = Pattern.compile(
            "[A-Za-z-]{2,}:[^/\\\\]*|(path|cycle|star|complete|grid|hypercube|heavy-?hex)[-_ ]?[\\dx]+");

    private static final Pattern INLINE = Pattern.compile("(?s)[\\[{].*|.*\\n.*|.*[\\[({<].*[])}>]\\s*");
    /** One word that opens no literal, or a message of nauty. */
    private static final Pattern LONE_WORD = Pattern.compile("[^\\s\\[{(<,;][^\\s,;]*+\\s*|>[A-Z] .*");

    private static final Pattern TGF = Pattern.compile("\\S\\n#\\n\\S");

    private final Function<String, Source> files;
    private final boolean keepsDead;
    private final Optional<Format<GraphText, NamedGraph>> format;

    /** Takes the name of a format, or none to recognize each by its content. */
    public GraphFiles(Function<String, Source> files, Optional<String> format, boolean keepsDead) {
        this.keepsDead = keepsDead;
        this.files = files;
        this.format = format.map(FORMATS::named);
    }

    /**
     * The text of one graph, not yet parsed.
     *
     * @param name a spec or a line of graph6, which is how such graphs are known, or else the file
     * @param implied the format that the way here has settled: {@code spec}, {@code graph6}, or empty
     */
    public record Entry(String name, TextRecord record, String implied) {}

    public static List<String> formatNames() {
        return FORMATS.names();
    }

    /** Passes on each line of graph6 or sparse6 as it arrives, and a spec, a literal or any other file as one graph. */
    public void forEachGraph(String argument, Consumer<Entry> consumer) {
        boolean exists = new File(argument).exists();
        if (!exists && SPEC.matcher(argument).matches()) {
            consumer.accept(new Entry(argument, new TextRecord("--graph", 1, argument), "spec"));
            return;
        }
        Source source = !exists && INLINE.matcher(argument).matches()
                ? Source.ofText("--graph", argument)
                : files.apply(argument);
        StringBuilder text = new StringBuilder();
        boolean onePerLine = false;
        boolean started = false;
        // A first line that no other format begins with alone. If graph6 follows, it is a damaged line of that.
        TextRecord lone = null;
        try (LineReader lines = source.lines()) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                boolean content = !line.isBlank() && !line.startsWith("#");
                if (!started) {
                    onePerLine = content
                            && format.map(named -> named instanceof Graph6).orElse(Graph6.isLine(line));
                    lone = content
                                    && !onePerLine
                                    && format.isEmpty()
                                    && LONE_WORD.matcher(line).matches()
                            ? new TextRecord(source.name(), lines.lineNumber(), line.strip())
                            : null;
                } else if (content && lone != null) {
                    onePerLine = Graph6.isLine(line);
                    if (onePerLine) {
                        consumer.accept(new Entry(lone.text(), lone, "graph6"));
                    }
                    lone = null;
                }
                started |= content;
                if (!onePerLine) {
                    TextRecord.requireLength(source.name(), text.append(line).append('\n'));
                } else if (content) {
                    lines.continueAsBatch();
                    consumer.accept(new Entry(
                            line.strip(), new TextRecord(source.name(), lines.lineNumber(), line.strip()), "graph6"));
                }
            }
        }
        if (!started) {
            throw new InvalidInputException(source.name() + ": the file is empty");
        } else if (!onePerLine) {
            consumer.accept(new Entry(source.name(), new TextRecord(source.name(), 1, text.toString()), ""));
        }
    }

    /** Reads an argument that must hold exactly one graph. */
    public Reading<NamedGraph> single(String argument) {
        List<Entry> graphs = new ArrayList<>();
        forEachGraph(argument, entry -> {
            if (!graphs.isEmpty()) {
                throw entry.record.fault("a second graph, but this command takes one");
            }
            graphs.add(entry);
        });
        return read(graphs.get(0));
    }

    public Reading<NamedGraph> read(Entry entry) {
        if (entry.implied.equals("spec")) {
            return new Reading<>("spec", NamedGraph.numbered(Graph.parse(entry.name)), List.of());
        }
        GraphText text = new GraphText(entry.record, format.isPresent(), keepsDead);
        if (format.isPresent() || !entry.implied.isEmpty()) {
            return Candidates.readAs(format.orElseGet(() -> FORMATS.named(entry.implied)), text);
        }
        refuseUnreadFormats(text);
        return FORMATS.read(entry.record.file(), text, () -> {
            if (text.value().isObject()) {
                throw text.fault(
                        "no graph here: it has none of the keys of an instance, a node-link graph or a device");
            }
            return FORMATS.named(text.isLiteral() ? "pair-list" : "edge-list");
        });
    }

    /** Formats that we do not read, but whose rows would pass for edges. */
    private static void refuseUnreadFormats(GraphText text) {
        String content = text.record().text();
        String name;
        if (content.regionMatches(true, 0, "*vertices", 0, 9) || content.regionMatches(true, 0, "*network", 0, 8)) {
            name = "Pajek";
        } else if (content.contains("\n#\n")
                && TGF.matcher(content).find()
                && !text.isLiteral()
                && content.lines().filter(line -> line.startsWith("#")).count() == 1) {
            name = "TGF (if it is not, remove the line with a lone #)";
        } else {
            return;
        }
        throw text.fault("this looks like " + name + ", which is not read; save an edge list or GraphML");
    }
}
