package org.tokenswap.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.encoding.CliqueProgram;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.encoding.Formula;
import org.tokenswap.encoding.PricedEncoding;
import org.tokenswap.graph.Aims;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.io.output.DimacsWriter;
import org.tokenswap.io.output.LpWriter;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.solver.sat.SatSolver;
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
final class EncodeCommand implements Action {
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
    private Format format = Format.CNF;

    enum Format {
        CNF,
        LP
    }

    @Override
    public Exit run(Terminal terminal) throws IOException {
        if (format == Format.LP) {
            if (maxSwaps != null || maxDepth != null || maxCost != null || input.objective.get() != Objective.LENGTH) {
                throw new InvalidInputException(
                        "--format lp minimizes the swaps and takes no --max-swaps, other limit or other objective");
            }
            Map.Entry<String, CliqueProgram> named = input.single(terminal)
                    .apply(parsed -> Map.entry(parsed.instance().name(), CliqueProgram.of(parsed.instance())));
            LpWriter.write(named.getValue(), named.getKey(), terminal.out);
            return Exit.ANSWERED;
        }
        Objective objective = input.objective.get();
        requireIf(objective == Objective.LENGTH || objective == Objective.DEPTH_LENGTH, "--max-swaps", maxSwaps);
        requireIf(Aims.hasDepth(objective), "--max-depth", maxDepth);
        requireIf(Aims.hasCost(objective), "--max-cost", maxCost);
        if (objective != Objective.LENGTH && encoding != Encoding.LAYERED) {
            throw new InvalidInputException("the sequential encoding goes with the objective length");
        }
        Instance instance = input.single(terminal).instance();
        String limits = Stream.of(
                        maxSwaps == null ? "" : maxSwaps + " swaps",
                        maxDepth == null ? "" : maxDepth + " rounds",
                        maxCost == null ? "" : "a cost of " + maxCost.toPlainString())
                .filter(limit -> !limit.isEmpty())
                .collect(Collectors.joining(" and "));
        String name = maxSwaps != null
                ? encoding.toString()
                : maxCost != null ? PricedEncoding.NAME : DepthEncoding.NAME + " " + DepthEncoding.VERSION;
        DimacsWriter.write(formula(instance), instance, "encoding " + name + ", at most " + limits, terminal.out);
        return Exit.ANSWERED;
    }

    private void requireIf(boolean needed, String option, @Nullable Number value) {
        if (needed != (value != null)) {
            throw new InvalidInputException(
                    needed ? "give " + option : option + " does not go with --objective " + input.objective.get());
        } else if (value != null && value.doubleValue() < 0) {
            throw new InvalidInputException(option + " is negative");
        }
    }

    private Formula formula(Instance instance) {
        long depth = maxDepth == null ? Long.MAX_VALUE : maxDepth;
        if (maxSwaps != null) {
            return SatSolver.formula(
                    instance, Options.defaults().withEncoding(encoding).withMaxSwaps(maxSwaps), depth);
        } else if (Imbalance.find(instance).isPresent()) {
            return Formula.unsatisfiable();
        } else if (maxCost == null) {
            return DepthEncoding.of(instance, depth, Cnf.MAX_CLAUSES).formula();
        }
        BigDecimal units = maxCost.min(BigDecimal.valueOf(Long.MAX_VALUE))
                .divide(instance.costs().orElseThrow().unit())
                .min(BigDecimal.valueOf(Long.MAX_VALUE / 4));
        return PricedEncoding.of(
                instance, units.compareTo(BigDecimal.ONE) < 0 ? 0 : units.longValue(), depth, Cnf.MAX_CLAUSES);
    }
}
