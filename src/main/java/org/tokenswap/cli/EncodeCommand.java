package org.tokenswap.cli;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tokenswap.encoding.CliqueProgram;
import org.tokenswap.io.output.DimacsWriter;
import org.tokenswap.io.output.LpWriter;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import org.tokenswap.solver.sat.SatSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Write DIMACS CNF that is satisfiable exactly when L swaps suffice, or a clique's integer program.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap encode instances/grid.json --max-swaps 5",
            "  tokenswap encode encodings/clique.json --format lp"
        })
final class EncodeCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--max-swaps", paramLabel = "L", description = "The number of swaps that the formula allows.")
    private @Nullable Long maxSwaps;

    @Option(names = "--encoding", paramLabel = "NAME", description = "layered (default) or sequential.")
    private Encoding encoding = Encoding.LAYERED;

    @Option(names = "--format", paramLabel = "NAME", description = "cnf (default), or lp for CPLEX LP.")
    private Format format = Format.CNF;

    enum Format {
        CNF,
        LP
    }

    @Override
    public Exit run(Terminal terminal) throws IOException {
        if (format == Format.LP) {
            if (maxSwaps != null) {
                throw new InvalidInputException("--format lp minimizes the swaps and takes no --max-swaps");
            }
            Map.Entry<String, CliqueProgram> named = input.single(terminal)
                    .apply(parsed -> Map.entry(parsed.instance().name(), CliqueProgram.of(parsed.instance())));
            LpWriter.write(named.getValue(), named.getKey(), terminal.out);
            return Exit.ANSWERED;
        }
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
