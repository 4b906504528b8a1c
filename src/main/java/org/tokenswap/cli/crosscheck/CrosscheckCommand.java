package org.tokenswap.cli.crosscheck;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.cli.option.BatchOptions;
import org.tokenswap.cli.option.InputOptions;
import org.tokenswap.cli.option.LimitOptions;
import org.tokenswap.cli.option.SatOptions;
import org.tokenswap.cli.terminal.SweepableAction;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.request.Exit;
import org.tokenswap.request.crosscheck.CrosscheckRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Run every method that applies and compare the answers. The time limit holds per method.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap crosscheck instances/corpus.jsonl",
            "  tokenswap crosscheck instances/grid.json --methods bfs --time-limit 5 --json"
        })
public final class CrosscheckCommand implements SweepableAction {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(
            names = "--methods",
            paramLabel = "M",
            split = ",",
            description = "Run only these beside sat, and give them all their time.")
    private List<Method> methods = new ArrayList<>();

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page with a plot and the disagreements.")
    private @Nullable String html;

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        if (html != null && !batch.isFresh(html)) {
            throw new InvalidInputException(
                    "--html takes a whole run and a file of its own, so neither --resume, --improve nor the file of --output");
        }
        return new CrosscheckRequest(input.get(), methods, sat.get(), limits.get(), html, batch.isPlain())
                .run(terminal, batch.to(terminal, CrosscheckText::print));
    }

    @Override
    public CrosscheckRequest forSweep() {
        return new CrosscheckRequest(input.get(), methods, sat.get(), limits.forSweep(), null, false);
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }
}
