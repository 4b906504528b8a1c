package org.tokenswap.cli;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.GraphFiles;
import org.tokenswap.model.Options;
import org.tokenswap.sweep.Piece;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the value of {@code --graph} is read, in every command that has it. */
final class GraphOptions {
    @Mixin
    final FileOptions fileOptions = new FileOptions();

    @Option(
            names = "--graph-format",
            paramLabel = "F",
            completionCandidates = FormatNames.class,
            description = "Settles a graph that can be read in several ways: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    @Option(names = "--keep-dead", description = "Keep a device's dead couplers and qubits, as its dearest edges.")
    boolean keepsDead;

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return GraphFiles.formatNames().iterator();
        }
    }

    boolean hasFormat() {
        return format != null;
    }

    /** Returns what a resumed run must have in common with the first, beside the text. */
    String task() {
        return (format == null ? "" : " as " + format) + (keepsDead ? " with dead couplers" : "");
    }

    GraphFiles files(Terminal terminal) {
        return new GraphFiles(file -> fileOptions.source(file, terminal), Optional.ofNullable(format), keepsDead);
    }

    /** Returns something that passes on each graph of an argument, as an item without tokens. */
    Consumer<Consumer<Item>> items(String argument, Terminal terminal) {
        GraphFiles files = files(terminal);
        return consumer -> files.forEachGraph(
                argument, entry -> consumer.accept(item(entry, files).warning(terminal)));
    }

    private static Item item(GraphFiles.Entry entry, GraphFiles files) {
        return Item.of(entry.record(), record -> Case.withoutTokens(entry.name(), files.read(entry)));
    }

    /** Returns the same graphs for a sweep. */
    Sweepable.Plan plan(String argument, Terminal terminal, Options options, Batch.Work work) {
        GraphFiles files = files(terminal);
        return new Sweepable.Plan(
                consumer -> files.forEachGraph(
                        argument,
                        entry -> consumer.accept(new Piece(
                                entry.implied(),
                                entry.name(),
                                entry.record(),
                                entry.record().text()))),
                piece -> item(new GraphFiles.Entry(piece.name(), piece.record(), piece.kind()), files),
                options,
                work);
    }
}
