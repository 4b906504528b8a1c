package org.tokenswap.io;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.StringReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;
import org.jgrapht.nio.graphml.SimpleGraphMLEventDrivenImporter;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.SwapSequence;
import org.xml.sax.SAXParseException;

/** The formats that JGraphT reads, behind the checks that keep a bad file from being misread or taking all memory. */
final class GraphImporters {
    private static final Pattern GRAPH6 = Pattern.compile("(?:>>(?:graph|sparse)6<<)?(:?)([?-~]+)");

    private GraphImporters() {}

    /** Tells whether a line is sparse6, or graph6 of exactly the length that its size needs. */
    static boolean isGraph6(String line) {
        Matcher parts = GRAPH6.matcher(line);
        if (!parts.matches()) {
            return false;
        }
        String data = parts.group(2);
        int header = !data.startsWith("~") ? 1 : data.startsWith("~~") ? 8 : 4;
        double n = 0;
        for (int i = header / 4; i < Math.min(header, data.length()); i++) {
            n = 64 * n + data.charAt(i) - '?';
        }
        return parts.group(1).isEmpty()
                ? data.length() == header + Math.ceil(n * (n - 1) / 12)
                : data.length() >= header;
    }

    static NamedGraph graph6(TextRecord record) {
        if (!isGraph6(record.text())) {
            throw new InvalidInputException(
                    record.place() + ": not graph6 or sparse6: " + Names.excerpt(record.text()));
        }
        GraphDraft draft = new GraphDraft();
        Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
        importer.addVertexCountConsumer(draft::declareCount);
        importer.addEdgeConsumer(edge -> draft.addEdge((long) edge.getFirst(), (long) edge.getSecond()));
        return read("graph6", record, importer, draft::build);
    }

    static NamedGraph dot(TextRecord record) {
        requireShallow(record);
        GraphDraft draft = new GraphDraft();
        DOTEventDrivenImporter importer = new DOTEventDrivenImporter();
        importer.addVertexConsumer(vertex -> draft.addVertex(Table.name(vertex)));
        importer.addEdgeConsumer(edge -> draft.addEdge(Table.name(edge.getFirst()), Table.name(edge.getSecond())));
        return read("DOT", record, importer, draft::build);
    }

    static NamedGraph graphMl(TextRecord record) {
        // Entities can only be declared there, so without it the parser has nothing to resolve.
        if (record.text().contains("<!DOCTYPE")) {
            throw new InvalidInputException(
                    record.file() + ": XML with a DOCTYPE is not read; remove that declaration");
        } else if (!record.text().contains("graphml") || record.text().contains("<hyperedge")) {
            throw new InvalidInputException(record.file() + ": this XML is not a GraphML graph with plain edges");
        }
        GraphDraft draft = new GraphDraft();
        SimpleGraphMLEventDrivenImporter importer = new SimpleGraphMLEventDrivenImporter();
        importer.setSchemaValidation(false);
        importer.addVertexConsumer(vertex -> draft.addVertex(Table.name(vertex)));
        importer.addEdgeConsumer(edge -> draft.addEdge(Table.name(edge.getFirst()), Table.name(edge.getSecond())));
        return read("GraphML", record, importer, draft::build);
    }

    /** Vertices are known by their labels, as in NetworkX, where each has its own; otherwise by their ids. */
    static NamedGraph gml(TextRecord record) {
        requireShallow(record);
        Set<Integer> ids = new HashSet<>();
        Map<Integer, Object> labels = new HashMap<>();
        IntArrayList ends = new IntArrayList();
        GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
        importer.addVertexConsumer(ids::add);
        importer.addVertexAttributeConsumer((key, value) -> {
            if (key.getSecond().equals("label")
                    || (key.getSecond().equals("name") && !labels.containsKey(key.getFirst()))) {
                labels.put(key.getFirst(), Table.name(StringEscapeUtils.unescapeHtml4(value.getValue())));
            }
        });
        importer.addEdgeConsumer(edge -> ends.addAll(IntArrayList.of(edge.getFirst(), edge.getSecond())));
        return read("GML", record, importer, () -> {
            // The importer drops an edge that lacks an end without a word.
            if (Pattern.compile("(?i)\\bedge\\s*\\[")
                            .matcher(record.text().replaceAll("\"[^\"]*\"|#.*", ""))
                            .results()
                            .count()
                    != ends.size() / 2) {
                throw new InvalidInputException("an edge lacks a numeric 'source' or 'target'");
            }
            boolean labelled = Set.copyOf(labels.values()).size() == ids.size();
            IntFunction<Object> name = id -> {
                if (!ids.contains(id)) {
                    throw new InvalidInputException("an edge names the unknown node " + id);
                }
                return labelled ? requireNonNull(labels.get(id)) : (Object) (long) id;
            };
            GraphDraft draft = new GraphDraft();
            ids.forEach(id -> draft.addVertex(name.apply(id)));
            SwapSequence.of(ends.toIntArray()).forEach((u, v) -> draft.addEdge(name.apply(u), name.apply(v)));
            return draft.build();
        });
    }

    /** These parsers recurse on brackets. */
    private static void requireShallow(TextRecord record) {
        int depth = 0;
        for (int i = 0; i < record.text().length(); i++) {
            char c = record.text().charAt(i);
            depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
            if (depth > JsonInput.MAX_NESTING) {
                throw new InvalidInputException(record.file() + ": nesting past the limit of " + JsonInput.MAX_NESTING);
            }
        }
    }

    private static NamedGraph read(
            String format, TextRecord record, EventDrivenImporter<?, ?> importer, Supplier<NamedGraph> result) {
        try {
            importer.importInput(new StringReader(record.text()));
            return result.get();
        } catch (RuntimeException e) {
            // On malformed input the importers throw whatever they run into, and they wrap our own complaints.
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String where = cause instanceof SAXParseException xml
                    ? record.file() + ":" + (record.line() + xml.getLineNumber() - 1)
                    : record.place();
            throw new InvalidInputException(where + ": cannot read this " + format + ": "
                    + Objects.toString(cause.getMessage(), "it is malformed"));
        }
    }
}
