package org.tokenswap.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.Arguments;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.io.text.Source;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where instances come from: files, or a graph with tokens on the command line. */
final class InputOptions {

    @Parameters(paramLabel = "FILE", description = "JSON instances, one or one per line; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--graph",
            paramLabel = "SPEC_OR_FILE",
            description =
                    "In place of FILE: path:N, cycle:N, star:N, complete:N, grid:RxC, hypercube:D, heavy-hex:D, or a graph file.")
    private @Nullable String graph;

    @Mixin
    private final TokenOptions tokens = new TokenOptions();

    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    @Mixin
    final ObjectiveOptions objective = new ObjectiveOptions();

    Source source(String file, Terminal terminal) {
        return graphOptions.fileOptions.source(file, terminal);
    }

    Case prepare(Case read) {
        return objective.prepare(read, graphOptions.keepsDead);
    }

    private Stream<String> given() {
        return Stream.of(files.stream(), Stream.ofNullable(graph), tokens.given().stream())
                .flatMap(arguments -> arguments);
    }

    boolean isEmpty() {
        return given().findAny().isEmpty();
    }

    /**
     * Makes the folders of output files, before any work is done. Refuses a file that would replace an input or another output.
     */
    void prepareOutputs(Stream<@Nullable String> outputs, Stream<String> otherInputs) {
        List<Path> taken = new ArrayList<>(Stream.concat(given(), otherInputs)
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList());
        if (given().anyMatch("-"::equals)) {
            taken.add(Path.of("/dev/stdin"));
        }
        for (Path output : outputs.filter(Objects::nonNull)
                .map(name -> FileErrors.path(name).toAbsolutePath().normalize())
                .toList()) {
            if (taken.stream().anyMatch(other -> isSameFile(other, output))) {
                throw new InvalidInputException(
                        output + ": this file is an input or another output, so it is not written");
            }
            try {
                Files.createDirectories(Objects.requireNonNullElse(output.getParent(), output));
            } catch (IOException e) {
                throw FileErrors.describe(output, e);
            }
            taken.add(output);
        }
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException e) {
            return false;
        }
    }

    /** Removes and returns the last file, which the command reads in its own way. */
    String takeLastFile(String label) {
        if (files.size() < (graph == null ? 2 : 1)) {
            throw new InvalidInputException("give an instance and then " + label);
        }
        return files.remove(files.size() - 1);
    }

    /** Returns something that passes on the instances in order. */
    Consumer<Consumer<Item>> items(Terminal terminal) {
        return items(terminal, true);
    }

    /** As {@link #items(Terminal)}, where a graph may come without tokens. */
    Consumer<Consumer<Item>> itemsOrGraphs(Terminal terminal) {
        return items(terminal, false);
    }

    private Consumer<Consumer<Item>> items(Terminal terminal, boolean needsTokens) {
        String graphArgument = graph;
        if (graphArgument == null) {
            if (!tokens.given().isEmpty()) {
                throw new InvalidInputException("tokens on the command line need --graph");
            } else if (tokens.hasFormat() || graphOptions.hasFormat()) {
                throw new InvalidInputException("--graph-format and --token-format go with --graph");
            } else if (files.isEmpty()) {
                throw new InvalidInputException("give an instance file, - for standard input, or --graph");
            }
            return consumer -> graphOptions.fileOptions.forEachItem(
                    files,
                    needsTokens ? InstanceParser::parse : InstanceParser::parseAny,
                    terminal,
                    item -> consumer.accept(item.preparedBy(this::prepare)));
        } else if (!files.isEmpty()) {
            throw new InvalidInputException("give instance files or --graph, not both");
        } else if (!needsTokens && tokens.given().isEmpty()) {
            return graphOptions.items(graphArgument, terminal);
        }
        Reading<NamedGraph> named = graphOptions.files(terminal).single(graphArgument);
        Case given;
        try {
            given = Case.of(
                    new File(graphArgument).getName(),
                    named,
                    tokens.read(named.value(), new Arguments(file -> source(file, terminal))));
        } catch (InvalidInputException e) {
            // How the graph was read may be why the tokens do not fit it.
            named.warnings().forEach(terminal::complain);
            throw e;
        }
        Item item = Item.of(prepare(given));
        return consumer -> consumer.accept(item.warning(terminal));
    }

    /** Returns the graph where one is given without tokens, with the costs that the objective needs. */
    Optional<Instance> graphAlone(Terminal terminal) {
        if (graph == null || !files.isEmpty() || !tokens.given().isEmpty()) {
            return Optional.empty();
        }
        Case read = Case.withoutTokens(
                new File(graph).getName(), graphOptions.files(terminal).single(graph));
        return Optional.of(Item.of(prepare(read)).warning(terminal).instance());
    }

    /** Returns the instance of a command that takes exactly one. */
    Item single(Terminal terminal) {
        List<Item> items = new ArrayList<>();
        items(terminal).accept(item -> {
            if (items.size() < 2) {
                items.add(item);
            }
        });
        if (items.size() > 1) {
            // A fault in the first record is the likelier cause of a second.
            items.get(0).instance();
            throw new InvalidInputException(items.get(1).place() + ": a second instance, but this command takes one");
        }
        return items.get(0);
    }

    List<String> decodingWarnings() {
        return graphOptions.fileOptions.warnings();
    }
}
