package org.tokenswap.cli.generate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.cli.option.BatchOptions;
import org.tokenswap.cli.option.GraphOptions;
import org.tokenswap.cli.option.LimitOptions;
import org.tokenswap.cli.terminal.SweepableAction;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Text;
import org.tokenswap.request.generate.CensusReport;
import org.tokenswap.request.generate.CensusRequest;
import org.tokenswap.request.input.Argument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Count the placements at each distance from a target, and give a hardest one.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap census --graph grid:2x4",
            "  tokenswap census --graph cycle:12 --counts 6,4,2 --json",
            "  printf 'CF\\nCU\\n' | tokenswap census --graph -"
        })
public final class CensusCommand implements SweepableAction {
    @Option(
            names = "--graph",
            paramLabel = "SPEC_OR_FILE",
            required = true,
            description = "As for solve. graph6 and sparse6 may have a graph per line.")
    private String graph = "";

    @Option(
            names = "--counts",
            paramLabel = "N",
            split = ",",
            description = "Tokens per color, which the target has in vertex order (default: all distinct).")
    private List<Integer> counts = new ArrayList<>();

    @Option(names = "--colors", paramLabel = "C", description = "In place of --counts: C nearly equal counts.")
    private @Nullable Integer colors;

    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        return request(limits.get()).run(terminal, batch.to(terminal, CensusCommand::print));
    }

    @Override
    public CensusRequest forSweep() {
        return request(limits.forSweep());
    }

    private CensusRequest request(Allowance allowance) {
        return new CensusRequest(Argument.guessed(graph), graphOptions.get(), counts, colors, allowance);
    }

    private static void print(CensusReport report, Terminal terminal) throws IOException {
        String cutOff = report.unreachable() == 0 ? "" : ", " + report.unreachable() + " of them unreachable";
        terminal.println(report.name() + ": diameter " + (report.distribution().size() - 1) + ", "
                + Text.count(report.placements(), "placement") + cutOff);
        terminal.println("  by distance: " + report.distribution());
        terminal.println("  hardest: " + JsonOutput.line(report::writeHardest).strip());
    }
}
