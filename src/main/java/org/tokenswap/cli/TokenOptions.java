package org.tokenswap.cli;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.Arguments;
import org.tokenswap.io.token.Tokens;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The tokens that go with {@code --graph}. */
final class TokenOptions {
    @Option(names = "--initial", paramLabel = "COLORS", description = "A color per vertex, as a,b,c, or a file.")
    private @Nullable String initial;

    @Option(names = "--target", paramLabel = "COLORS", description = "The color that each vertex must get.")
    private @Nullable String target;

    @Option(names = "--mapping", paramLabel = "MOVES", description = "Each current:destination, as 0:2,2:0, or a file.")
    private @Nullable String mapping;

    @Option(
            names = "--pattern",
            paramLabel = "ORIGINS",
            description = "As Qiskit's PermutationGate: entry k is where the token for k comes from.")
    private @Nullable String pattern;

    @Option(names = "--tokens", paramLabel = "FILE", description = "A table of vertex, initial color and target color.")
    private @Nullable String table;

    @Option(
            names = "--from-layout",
            paramLabel = "LAYOUT",
            description = "Entry k is the vertex of logical qubit k now. Other vertices hold blanks.")
    private @Nullable String fromLayout;

    @Option(names = "--to-layout", paramLabel = "LAYOUT", description = "Entry k is where logical qubit k must end.")
    private @Nullable String toLayout;

    @Option(
            names = "--token-format",
            paramLabel = "F",
            completionCandidates = FormatNames.class,
            description = "Settles tokens that can be read in several ways: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Tokens.formatNames().iterator();
        }
    }

    boolean hasFormat() {
        return format != null;
    }

    List<String> given() {
        return Stream.of(initial, target, mapping, pattern, table, fromLayout, toLayout)
                .filter(Objects::nonNull)
                .toList();
    }

    Reading<Instance> read(NamedGraph graph, Arguments arguments) {
        Tokens tokens = new Tokens(graph, Optional.ofNullable(format));
        int count = given().size();
        if (count == 1 && mapping != null) {
            return tokens.mapped(arguments.text("--mapping", mapping));
        } else if (count == 1 && pattern != null) {
            return tokens.patterned(arguments.text("--pattern", pattern));
        } else if (count == 1 && table != null) {
            return tokens.tabled(table.contains("\n") ? arguments.text("--tokens", table) : arguments.file(table));
        } else if (count == 2 && initial != null && target != null) {
            return tokens.colored(arguments.text("--initial", initial), arguments.text("--target", target));
        } else if (count == 2 && fromLayout != null && toLayout != null) {
            return tokens.laidOut(arguments.text("--from-layout", fromLayout), arguments.text("--to-layout", toLayout));
        }
        throw new InvalidInputException(
                "--graph needs both --initial and --target, both --from-layout and --to-layout, or one of --mapping, --pattern and --tokens");
    }
}
