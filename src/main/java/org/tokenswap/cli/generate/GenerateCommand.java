package org.tokenswap.cli.generate;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tokenswap.cli.option.GraphOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.generate.Planted;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.request.Exit;
import org.tokenswap.request.generate.GenerateRequest;
import org.tokenswap.request.input.Argument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write seeded random instances, one per line.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap generate --graph grid:3x3 --colors 3 --count 10 --seed 7",
            "  tokenswap generate --graph random-tree:12 --tokens 5 --scramble 20",
            "  tokenswap generate --matching 6 --planted"
        })
public final class GenerateCommand implements Action {
    @Option(
            names = "--graph",
            paramLabel = "SPEC_OR_FILE",
            description = "As for solve, or random-tree:N, or random:N:M for a connected graph with M edges.")
    private @Nullable String graph;

    @Option(names = "--colors", paramLabel = "C", description = "Default: one per vertex.")
    private @Nullable Integer colors;

    @Option(names = "--tokens", paramLabel = "K", description = "Keep K tokens and make the others blanks.")
    private @Nullable Integer tokens;

    @Option(names = "--scramble", paramLabel = "K", description = "Apply K random swaps in place of a shuffle.")
    private @Nullable Integer scramble;

    @Option(
            names = "--known",
            paramLabel = "KIND",
            description =
                    "Build instances with a known optimum, by one of ${COMPLETION-CANDIDATES}. --scramble caps it.")
    private Planted.@Nullable Kind known;

    @Option(names = "--max-cost", paramLabel = "K", description = "Give each edge a random cost from 1 to K.")
    private @Nullable Integer maxCost;

    @Option(
            names = "--costs",
            paramLabel = "KIND",
            description = "Keep the graph's numbers as costs: weight, error or fidelity. A device's are kept anyway.")
    private @Nullable CostSource costSource;

    @Option(names = "--matching", paramLabel = "M", description = "In place of --graph: 3DM on sets of M elements.")
    private @Nullable Integer matching;

    @Option(names = "--triples", paramLabel = "T", description = "The number of triples (default: 3M).")
    private @Nullable Integer triples;

    @Option(names = "--planted", description = "Include a perfect matching among them.")
    private boolean planted;

    @Option(names = "--count", paramLabel = "N", description = "Default: 1.")
    private long count = 1;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--json", description = "Changes nothing: the output is always JSON.")
    boolean json;

    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        return new GenerateRequest(
                        graph == null ? null : Argument.guessed(graph),
                        graphOptions.get(),
                        colors,
                        tokens,
                        scramble,
                        known,
                        maxCost,
                        costSource,
                        matching,
                        triples,
                        planted,
                        count,
                        seed)
                .run(terminal, generated -> generated.writeJsonLine(terminal.out));
    }
}
