package org.tokenswap.io;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/** Reads graphs and tokens from command-line values, each of which may name a file. */
public final class Arguments {
    private static final Pattern SPEC = Pattern.compile("[A-Za-z-]{2,}:[^/\\\\]*");
    private static final Pattern FILE_NAME = Pattern.compile("-|/dev/.+|[^,:\\[{]*\\.(?i:csv|tsv|txt|json|py)");

    private final Function<String, Source> files;

    public Arguments(Function<String, Source> files) {
        this.files = files;
    }

    public static boolean isSpec(String graph) {
        return SPEC.matcher(graph).matches() && !new File(graph).exists();
    }

    public NamedGraph graph(String value) {
        if (isSpec(value)) {
            return NamedGraph.numbered(Graph.parse(value));
        }
        Source source = (value.startsWith("[") || value.startsWith("{")) && !new File(value).exists()
                ? Source.ofText("--graph", value)
                : files.apply(value);
        List<TextRecord> graphs = new ArrayList<>();
        GraphFiles.forEachGraph(source, record -> {
            if (!graphs.isEmpty()) {
                throw new InvalidInputException(record.place() + ": a second graph, but this command takes one");
            }
            graphs.add(record);
        });
        return GraphFiles.parse(graphs.get(0), source.warnings());
    }

    public Instance colored(NamedGraph graph, String initial, String target) {
        TextRecord first = text("--initial", initial);
        // Standard input can be read only once.
        TextRecord second = target.equals(initial) ? first : text("--target", target);
        return Assignment.colored(graph, TokenParser.colors(first, false), TokenParser.colors(second, true));
    }

    /** Reads a table of vertex, initial color and target color. */
    public Instance tabled(NamedGraph graph, String file) {
        return TokenParser.table(files.apply(file).whole(), graph);
    }

    public Instance mapped(NamedGraph graph, String mapping) {
        return TokenParser.mapping(text("--mapping", mapping), graph);
    }

    /** Reads Qiskit's convention, in which entry k names the vertex whose token must end on k. */
    public Instance patterned(NamedGraph graph, String pattern) {
        return TokenParser.values(text("--pattern", pattern)).inverted(graph).mapped(graph);
    }

    private TextRecord text(String option, String value) {
        return new File(value).isFile() || FILE_NAME.matcher(value).matches()
                ? files.apply(value).whole()
                : new TextRecord(option, 1, value);
    }
}
