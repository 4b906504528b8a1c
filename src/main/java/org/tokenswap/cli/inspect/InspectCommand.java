package org.tokenswap.cli.inspect;

import java.io.IOException;
import java.util.stream.Collectors;
import org.tokenswap.cli.option.InputOptions;
import org.tokenswap.cli.option.OutputOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.io.graph.EdgeNumbers;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Text;
import org.tokenswap.request.inspect.InspectReport;
import org.tokenswap.request.inspect.InspectRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Say what was read, and solve nothing. Tokens are optional.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap inspect instances/grid.json",
            "  tokenswap inspect --graph 'graph { a -- {b c} }' --json"
        })
public final class InspectCommand implements Action {
    private static final int MAX_SHOWN_VERTICES = 200;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        return new InspectRequest(input.get()).run(terminal, output.to(terminal, InspectCommand::print));
    }

    private static void print(InspectReport report, Terminal terminal) throws IOException {
        terminal.println(report.name() + ": " + Text.whatWasRead(report.read()));
        EdgeNumbers numbers = report.read().numbers();
        terminal.println("  " + Text.count(report.components(), "component")
                + (numbers.weights().length > 0 ? "; edges have weights" : "")
                + (numbers.errors().length > 0 ? "; edges have error rates" : ""));
        int hidden = report.read().instance().vertexCount() - MAX_SHOWN_VERTICES;
        terminal.println("  order: "
                + report.order().limit(MAX_SHOWN_VERTICES).map(Object::toString).collect(Collectors.joining(", "))
                + (hidden > 0 ? " and " + hidden + " more, which --json lists" : ""));
    }
}
