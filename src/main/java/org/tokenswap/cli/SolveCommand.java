package org.tokenswap.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.TokenSwap;
import org.tokenswap.graph.Aims;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find the fewest swaps, the fewest rounds or the least cost.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap solve instances/grid.json",
            "  tokenswap solve --graph grid:2x3 --mapping 0:5,5:0 --json",
            "  tokenswap solve --graph path:3 --initial r,b,b --target b,b,r --max-swaps 1"
        })
final class SolveCommand implements Sweepable {
    /** For the shortest sequence, whose chance of success is shown beside that of the cheapest. */
    private static final Duration MAX_COMPARISON_TIME = Duration.ofSeconds(2);

    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--method", paramLabel = "M", description = "One of ${COMPLETION-CANDIDATES} (default: auto).")
    private Method method = Method.AUTO;

    @Option(names = "--max-swaps", paramLabel = "L", description = "Only decide whether L swaps suffice.")
    private @Nullable Long maxSwaps;

    @Option(names = "--length-only", description = "Leave out the swaps.")
    private boolean lengthOnly;

    @Option(names = "--format", paramLabel = "NAME", description = "One of ${COMPLETION-CANDIDATES} (default: text).")
    private SolveFormat format = SolveFormat.TEXT;

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {

        Options options = options(limits.options(terminal));
        if (format == SolveFormat.JSON) {
            batch.output.useJson();
        } else if (format != SolveFormat.TEXT && (!batch.isPlain() || (format.isCircuit() && lengthOnly))) {
            throw new InvalidInputException(
                    "--format " + format + " does not go with --json or --output, nor a circuit with --length-only");
        }
        Consumer<Consumer<Item>> items =
                format.isCircuit() ? consumer -> consumer.accept(input.single(terminal)) : input.items(terminal);
        format.writeHeader(options.objective(), terminal.out);
        String task = "solve " + method + input.objective.task() + maxSwaps + lengthOnly;
        return batch.run(terminal, task, items, options, work(terminal));
    }

    @Override
    public Plan plan(Terminal terminal) {
        batch.output.useJson();
        return Plan.ofInstances(input, terminal, options(limits.forSweep(terminal)), work(terminal));
    }

    private Options options(Options limited) {
        Options options = sat.applyTo(limited)
                .withMethod(method)
                .withObjective(input.objective.get())
                .withLengthOnly(lengthOnly);
        return maxSwaps == null ? options : options.withMaxSwaps(maxSwaps);
    }

    private Batch.Work work(Terminal terminal) {
        return (item, given) -> item.apply(parsed -> solve(parsed, given, terminal));
    }

    private Report solve(Case read, Options options, Terminal terminal) {
        Instance instance = read.instance();
        Optional<Result> shortest = Optional.empty();
        Options rest = options;
        if (format == SolveFormat.TEXT
                && batch.isPlain()
                && new Figures(instance, options.objective())
                        .success(SwapSequence.of())
                        .isPresent()) {
            Duration share = Collections.min(
                    List.of(MAX_COMPARISON_TIME, options.timeLimit().dividedBy(10)));
            shortest = Optional.of(TokenSwap.solve(
                    instance,
                    options.withObjective(Objective.LENGTH)
                            .withMethod(Method.AUTO)
                            .withLengthOnly(false)
                            .withTimeLimit(share)));
            rest = options.withTimeLimit(options.timeLimit().minus(share));
        }
        // The chance of success is read off the swaps.
        rest = rest.withLengthOnly(lengthOnly && !Aims.hasCost(options.objective()));
        return new SolveReport(
                read,
                options,
                TokenSwap.solve(instance, terminal.showingGap(rest, instance.name())),
                shortest,
                !lengthOnly,
                format);
    }
}
