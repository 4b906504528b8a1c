package org.tokenswap.request.input;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.GraphFiles;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;
import org.tokenswap.request.Piece;
import org.tokenswap.request.Sweepable;

/**
 * How a graph is read.
 *
 * @param format null to recognize it by its content
 */
public record GraphReader(@Nullable String format, boolean keepsDead, Decoding decoding) implements Serializable {
    public static final GraphReader DEFAULT = new GraphReader(null, false, Decoding.DEFAULT);

    /** An argument that {@link GraphFiles} takes for neither a spec nor a literal. */
    private static final String ANY_FILE = "-";

    /** Returns what a resumed run on graphs must have in common with the first, beside the text. */
    public String task() {
        return (format == null ? "" : " as " + format) + (keepsDead ? " with dead couplers" : "") + deadTask();
    }

    /** The same text is another instance with its dead couplers, and bounds for one do not hold for the other. */
    public String deadTask() {
        return keepsDead ? " --keep-dead" : "";
    }

    private GraphFiles files(Argument graph, Host host) {
        return new GraphFiles(any -> decoding.source(graph, "--graph", host), Optional.ofNullable(format), keepsDead);
    }

    private static GraphFiles.Entry spec(Argument graph) {
        return new GraphFiles.Entry(graph.value(), new TextRecord("--graph", 1, graph.value()), "spec");
    }

    private static String fileOrGuess(Argument graph) {
        return graph.kind() == Argument.Kind.GUESSED ? graph.value() : ANY_FILE;
    }

    private static void forEach(Argument graph, GraphFiles files, Consumer<GraphFiles.Entry> consumer) {
        if (graph.kind() == Argument.Kind.SPEC) {
            consumer.accept(spec(graph));
        } else {
            files.forEachGraph(fileOrGuess(graph), consumer);
        }
    }

    /** Reads an argument that must hold exactly one graph. */
    public Reading<NamedGraph> single(Argument graph, Host host) {
        GraphFiles files = files(graph, host);
        return graph.kind() == Argument.Kind.SPEC ? files.read(spec(graph)) : files.single(fileOrGuess(graph));
    }

    /** Returns something that passes on each graph of an argument, as an item without tokens. */
    public Consumer<Consumer<Item>> items(Argument graph, Host host) {
        GraphFiles files = files(graph, host);
        return consumer -> forEach(
                graph, files, entry -> consumer.accept(item(entry, files).warning(host)));
    }

    private static Item item(GraphFiles.Entry entry, GraphFiles files) {
        return Item.of(entry.record(), record -> Case.withoutTokens(entry.name(), files.read(entry)));
    }

    /** Returns the same graphs for a sweep. */
    public Sweepable.Pieces pieces(Argument graph, Host host) {
        GraphFiles files = files(graph, host);
        return new Sweepable.Pieces(
                consumer -> forEach(
                        graph,
                        files,
                        entry -> consumer.accept(new Piece(
                                entry.implied(),
                                entry.name(),
                                entry.record(),
                                entry.record().text()))),
                piece -> item(new GraphFiles.Entry(piece.name(), piece.record(), piece.kind()), files));
    }
}
