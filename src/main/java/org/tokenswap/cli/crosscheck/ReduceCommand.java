package org.tokenswap.cli.crosscheck;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tokenswap.cli.option.FileOptions;
import org.tokenswap.cli.option.LimitOptions;
import org.tokenswap.cli.option.OutputOptions;
import org.tokenswap.cli.option.SatOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.request.Exit;
import org.tokenswap.request.crosscheck.ReduceRequest;
import org.tokenswap.request.input.Argument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Turn 3-dimensional matching into token swapping: 3m swaps suffice exactly when there is a matching.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap reduce instances/paper-3dm.json --colors 4",
            "  tokenswap reduce instances/paper-3dm.json --decide"
        })
public final class ReduceCommand implements Action {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "JSON objects with triples, or a triple per line.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--colors", paramLabel = "C", description = "The number of colors (default: 3).")
    private int colors = 3;

    @Option(names = "--decide", description = "Decide by SAT, and compare with a direct solver.")
    private boolean decide;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        return new ReduceRequest(
                        files.stream().map(Argument::path).toList(),
                        fileOptions.get(),
                        colors,
                        decide,
                        sat.get(),
                        limits.get())
                .run(terminal, output.to(terminal, CrosscheckText::print));
    }

    @Override
    public boolean givesVerdict() {
        return decide;
    }
}
