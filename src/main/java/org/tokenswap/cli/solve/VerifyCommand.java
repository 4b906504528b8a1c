package org.tokenswap.cli.solve;

import java.io.IOException;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.tokenswap.cli.option.InputOptions;
import org.tokenswap.cli.option.LimitOptions;
import org.tokenswap.cli.option.OutputOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Result;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Text;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.solve.VerifyReport;
import org.tokenswap.request.solve.VerifyRequest;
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
public final class VerifyCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Argument swaps = Argument.path(input.takeLastFile("the file of swaps"));
        return new VerifyRequest(input.get(), swaps, limits.get())
                .run(terminal, output.to(terminal, VerifyCommand::print));
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    private static void print(VerifyReport report, Terminal terminal) throws IOException {
        Verification verification = report.verification();
        Figures figures = report.figures();
        if (verification.error().isPresent()) {
            terminal.println(
                    report.name() + ": INVALID, " + verification.error().get());
            return;
        }
        Result reference = verification.reference();
        String verdict = figures.firstPhrase(verification.value().orElseThrow())
                + judge(verification.excess(), reference.lowerBound(), figures::first);
        if (report.awaitsSecond()) {
            verdict += "; " + figures.pricePhrase(verification.price().orElseThrow())
                    + judge(
                            verification.secondExcess(),
                            reference.secondLowerBound().orElseThrow(),
                            figures::price);
        }
        terminal.println(report.name() + ": valid, " + verdict
                + (report.success().isPresent()
                        ? "; estimated success " + Text.percent(report.success().getAsDouble())
                        : ""));
    }

    private static String judge(OptionalLong excess, long lowerBound, LongFunction<Number> figure) {
        if (excess.isEmpty()) {
            return "; the optimum is at least " + Figures.text(figure.apply(lowerBound));
        }
        return excess.getAsLong() == 0
                ? ", optimal"
                : ", " + Figures.text(figure.apply(excess.getAsLong())) + " more than the optimum";
    }
}
