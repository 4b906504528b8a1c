package org.tokenswap.cli.solve;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tokenswap.cli.option.BatchOptions;
import org.tokenswap.cli.option.InputOptions;
import org.tokenswap.cli.option.LimitOptions;
import org.tokenswap.cli.option.SatOptions;
import org.tokenswap.cli.terminal.SweepableAction;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Workload;
import org.tokenswap.request.solve.SolveReport;
import org.tokenswap.request.solve.SolveRequest;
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
public final class SolveCommand implements SweepableAction {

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

    @Option(names = "--trace", description = "Show each improvement, and then the steps' times, on standard error.")
    private boolean trace;

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        if (format == SolveFormat.JSON) {
            batch.output.useJson();
        } else if (format != SolveFormat.TEXT && (!batch.isPlain() || (format.isCircuit() && lengthOnly))) {
            throw new InvalidInputException(
                    "--format " + format + " does not go with --json or --output, nor a circuit with --length-only");
        }
        Set<SolveRequest.Extra> extras = EnumSet.noneOf(SolveRequest.Extra.class);
        if (format.isCircuit()) {
            extras.add(SolveRequest.Extra.SINGLE);
        } else if (format == SolveFormat.TEXT && batch.isPlain()) {
            extras.add(SolveRequest.Extra.SHORTEST);
        }
        Output<SolveReport> output = batch.to(terminal, format::print);
        return request(limits.get(), extras)
                .run(terminal, format == SolveFormat.CSV ? withHeader(output, terminal) : output);
    }

    /** The header waits until the request has been found sound. */
    private Output<SolveReport> withHeader(Output<SolveReport> rows, Terminal terminal) {
        return new Output<>() {
            @Override
            public void accept(SolveReport report) throws IOException {
                rows.accept(report);
            }

            @Override
            public <S extends SolveReport> Exit run(Host host, Workload<S> load) throws IOException {
                format.writeHeader(load.options().objective(), terminal.out);
                return rows.run(host, load);
            }
        };
    }

    @Override
    public SolveRequest forSweep() {
        return request(limits.forSweep(), EnumSet.noneOf(SolveRequest.Extra.class));
    }

    private SolveRequest request(Allowance allowance, Set<SolveRequest.Extra> extras) {
        if (trace) {
            extras.add(SolveRequest.Extra.TRACE);
        }
        return new SolveRequest(input.get(), method, maxSwaps, lengthOnly, sat.get(), allowance, extras);
    }
}
