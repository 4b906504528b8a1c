package org.tokenswap.cli;

import java.io.IOException;
import org.tokenswap.TokenSwap;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.SwapsParser;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.text.Source;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.engine.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description =
                "Replay swaps and compare them with the optimum. SWAPS is the JSON of solve, a JSON list of pairs, OpenQASM, or a pair per line.",
        customSynopsis = "tokenswap verify [OPTIONS] FILE SWAPS",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap solve instances/grid.json --json | tokenswap verify instances/grid.json -",
            "  echo '[[0,1],[1,2]]' | tokenswap verify --graph path:3 --mapping 0:2 -"
        })
final class VerifyCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Source swapsFile = input.source(input.takeLastFile("the file of swaps"), terminal);
        Instance instance = input.single(terminal).instance();
        SwapSequence swaps = SwapsParser.parse(swapsFile.whole(), NamedGraph.of(instance), terminal::complain);
        Objective objective = input.objective.get();
        terminal.shutdown.oweAnswer(true);
        Result reference = TokenSwap.solve(
                instance, limits.options(terminal).withObjective(objective).withLengthOnly(true));
        return output.print(
                new VerifyReport(
                        new Figures(instance, objective),
                        swaps,
                        Verification.of(instance, swaps, objective, reference)),
                terminal);
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }
}
