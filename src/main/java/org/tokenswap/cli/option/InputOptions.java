package org.tokenswap.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Input;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where instances come from: files, or a graph with tokens on the command line. */
public final class InputOptions {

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
    private final ObjectiveOptions objective = new ObjectiveOptions();

    public Input get() {
        return new Input(
                files.stream().map(Argument::path).toList(),
                graph == null ? null : Argument.guessed(graph),
                tokens.get(),
                graphOptions.get(),
                objective.get());
    }

    /** Removes and returns the last file, which the command reads in its own way. */
    public String takeLastFile(String label) {
        if (files.size() < (graph == null ? 2 : 1)) {
            throw new InvalidInputException("give an instance and then " + label);
        }
        return files.remove(files.size() - 1);
    }
}
