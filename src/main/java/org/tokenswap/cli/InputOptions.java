package org.tokenswap.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.Arguments;
import org.tokenswap.io.FileErrors;
import org.tokenswap.io.NamedGraph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where instances come from: files, or a graph with tokens on the command line. */
final class InputOptions {
    @Mixin
    final FileOptions fileOptions = new FileOptions();

    @Parameters(paramLabel = "FILE", description = "JSON instances, one or one per line; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--graph",
            paramLabel = "SPEC_OR_FILE",
            description =
                    "In place of FILE: path:N, cycle:N, star:N, complete:N, grid:RxC, hypercube:D, heavy-hex:D, or a graph file.")
    private @Nullable String graph;

    @Option(names = "--initial", paramLabel = "COLORS", description = "A color per vertex, as a,b,c, or a file.")
    private @Nullable String initial;

    @Option(names = "--target", paramLabel = "COLORS", description = "The color that each vertex must get.")
    private @Nullable String target;

    @Option(
            names = "--mapping",
            paramLabel = "MOVES",
            description = "Tokens as current:destination, as 0:2,2:0, or a file.")
    private @Nullable String mapping;

    @Option(
            names = "--pattern",
            paramLabel = "ORIGINS",
            description = "As Qiskit's PermutationGate: entry k is where the token for k comes from.")
    private @Nullable String pattern;

    @Option(names = "--tokens", paramLabel = "FILE", description = "A table of vertex, initial color and target color.")
    private @Nullable String tokens;

    private List<String> tokenArguments() {
        return Stream.of(initial, target, mapping, pattern, tokens)
                .filter(Objects::nonNull)
                .toList();
    }

    private Stream<String> given() {
        return Stream.of(files.stream(), Stream.ofNullable(graph), tokenArguments().stream())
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
        String graphArgument = graph;
        if (graphArgument == null) {
            if (!tokenArguments().isEmpty()) {
                throw new InvalidInputException("tokens on the command line need --graph");
            } else if (files.isEmpty()) {
                throw new InvalidInputException("give an instance file, - for standard input, or --graph");
            }
            return consumer -> fileOptions.forEachItem(files, terminal, consumer);
        } else if (!files.isEmpty()) {
            throw new InvalidInputException("give instance files or --graph, not both");
        }
        Instance instance = build(graphArgument, terminal).withName(new File(graphArgument).getName());
        return consumer -> consumer.accept(Item.of(instance).warning(terminal));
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

    private Instance build(String graphArgument, Terminal terminal) {
        Arguments arguments = fileOptions.arguments(terminal);
        NamedGraph named = arguments.graph(graphArgument);
        boolean alone = tokenArguments().size() == 1;
        if (alone && mapping != null) {
            return arguments.mapped(named, mapping);
        } else if (alone && pattern != null) {
            return arguments.patterned(named, pattern);
        } else if (alone && tokens != null) {
            return arguments.tabled(named, tokens);
        } else if (tokenArguments().size() == 2 && initial != null && target != null) {
            return arguments.colored(named, initial, target);
        }
        throw new InvalidInputException(
                "--graph needs either both --initial and --target, or one of --mapping, --pattern and --tokens");
    }
}
