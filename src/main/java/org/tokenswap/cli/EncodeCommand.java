package org.tokenswap.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.DimacsWriter;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import org.tokenswap.solver.sat.SatSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write DIMACS CNF that is satisfiable exactly when L swaps suffice.",
        sortOptions = false,
        footer = {"%nExamples:", "  tokenswap encode instances/grid.json --max-swaps 12"})
final class EncodeCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--max-swaps", paramLabel = "L", description = "The number of swaps that the formula allows.")
    private @Nullable Long maxSwaps;

    @Option(names = "--encoding", paramLabel = "NAME", description = "layered (default) or sequential.")
    private Encoding encoding = Encoding.LAYERED;

    @Override
    public Exit run(Terminal terminal) throws IOException {
        if (maxSwaps == null) {
            throw new InvalidInputException("give --max-swaps");
        }
        long length = maxSwaps;
        Options options = Options.defaults().withEncoding(encoding).withMaxSwaps(length);
        Instance instance = input.single(terminal).instance();
        String comment = "encoding " + encoding + ", at most " + length + " swaps";
        DimacsWriter.write(SatSolver.formula(instance, options), instance, comment, terminal.out);
        return Exit.ANSWERED;
    }
}
