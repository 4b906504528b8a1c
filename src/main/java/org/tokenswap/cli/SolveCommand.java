package org.tokenswap.cli;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.TokenSwap;
import org.tokenswap.io.input.Case;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find the fewest swaps.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap solve instances/grid.json",
            "  tokenswap solve --graph grid:2x3 --mapping 0:5,5:0 --json",
            "  tokenswap solve --graph path:3 --initial r,b,b --target b,b,r --max-swaps 1"
        })
final class SolveCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--method", paramLabel = "M", description = "One of ${COMPLETION-CANDIDATES} (default: auto).")
    private Method method = Method.AUTO;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "length (default), or depth: the rounds of disjoint swaps.")
    private Objective objective = Objective.LENGTH;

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

        Options options = sat.applyTo(limits.options(terminal))
                .withMethod(method)
                .withObjective(objective)
                .withLengthOnly(lengthOnly);
        if (maxSwaps != null) {
            options = options.withMaxSwaps(maxSwaps);
        }
        if (format == SolveFormat.JSON) {
            batch.output.useJson();
        } else if (format != SolveFormat.TEXT && (!batch.isPlain() || (format.isCircuit() && lengthOnly))) {
            throw new InvalidInputException(
                    "--format " + format + " does not go with --json or --output, nor a circuit with --length-only");
        }
        Consumer<Consumer<Item>> items =
                format.isCircuit() ? consumer -> consumer.accept(input.single(terminal)) : input.items(terminal);
        format.writeHeader(terminal.out);
        String task = "solve " + method + objective + maxSwaps + lengthOnly;
        return batch.run(
                terminal, task, items, options, (item, given) -> item.apply(parsed -> solve(parsed, given, terminal)));
    }

    private Report solve(Case read, Options options, Terminal terminal) {
        Instance instance = read.instance();
        return new SolveReport(
                read,
                options,
                TokenSwap.solve(instance, terminal.showingGap(options, instance.name())),
                !lengthOnly,
                format);
    }
}
