package org.tokenswap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.Arguments;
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
            if (initial != null || target != null || mapping != null) {
                throw new InvalidInputException("tokens on the command line need --graph");
            } else if (files.isEmpty()) {
                throw new InvalidInputException("give an instance file, - for standard input, or --graph");
            }
            return consumer -> fileOptions.forEachItem(files, terminal, consumer);
        } else if (!files.isEmpty()) {
            throw new InvalidInputException("give instance files or --graph, not both");
        }
        Instance instance = build(graphArgument, terminal).withName(graphArgument);
        return consumer -> consumer.accept(Item.of(instance));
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
        Arguments arguments = new Arguments(file -> fileOptions.source(file, terminal));
        NamedGraph named = arguments.graph(graphArgument);
        if (mapping != null && initial == null && target == null) {
            return arguments.mapped(named, mapping);
        } else if (mapping == null && initial != null && target != null) {
            return arguments.colored(named, initial, target);
        }
        throw new InvalidInputException("--graph needs both --initial and --target, or --mapping");
    }
}
