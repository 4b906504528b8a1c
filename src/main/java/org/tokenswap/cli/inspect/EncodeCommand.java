package org.tokenswap.cli.inspect;

import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tokenswap.cli.option.InputOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.model.Encoding;
import org.tokenswap.request.Exit;
import org.tokenswap.request.inspect.EncodeRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Write DIMACS CNF that is satisfiable exactly when L swaps, D rounds or a cost of C suffice, or a clique's integer program.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap encode instances/grid.json --max-swaps 5",
            "  tokenswap encode encodings/clique.json --format lp"
        })
public final class EncodeCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--max-swaps", paramLabel = "L", description = "The number of swaps that the formula allows.")
    private @Nullable Long maxSwaps;

    @Option(
            names = "--max-depth",
            paramLabel = "D",
            description = "The rounds that it allows, for an objective with depth.")
    private @Nullable Long maxDepth;

    @Option(
            names = "--max-cost",
            paramLabel = "C",
            description = "The cost that it allows, for an objective with cost.")
    private @Nullable BigDecimal maxCost;

    @Option(names = "--encoding", paramLabel = "NAME", description = "layered (default) or sequential.")
    private Encoding encoding = Encoding.LAYERED;

    @Option(names = "--format", paramLabel = "NAME", description = "cnf (default), or lp for CPLEX LP.")
    private EncodeRequest.Format format = EncodeRequest.Format.CNF;

    @Override
    public Exit run(Terminal terminal) throws IOException {
        return new EncodeRequest(input.get(), maxSwaps, maxDepth, maxCost, encoding, format)
                .run(terminal, encoded -> encoded.text().write(terminal.out));
    }
}
