package org.tokenswap.cli.option;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.input.GraphFiles;
import org.tokenswap.request.input.GraphReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the value of {@code --graph} is read, in every command that has it. */
public final class GraphOptions {
    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Option(
            names = "--graph-format",
            paramLabel = "F",
            completionCandidates = FormatNames.class,
            description = "The graph's format, if it is not recognized or fits several: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    @Option(
            names = "--keep-dead",
            description = "Keep a device's dead couplers and qubits, as its most expensive edges.")
    private boolean keepsDead;

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return GraphFiles.formatNames().iterator();
        }
    }

    public GraphReader get() {
        return new GraphReader(format, keepsDead, fileOptions.get());
    }
}
