package org.tokenswap.cli.solve;

import java.io.IOException;
import java.util.List;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.io.output.SwapWriter;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Text;
import org.tokenswap.request.solve.SolveReport;

/** An answer as people read it. */
final class SolveText {
    private SolveText() {}

    static void print(SolveReport report, Terminal terminal) throws IOException {
        Result result = report.result();
        terminal.println(report.name() + ": " + report.outcome() + " (" + result.method() + ", "
                + Text.seconds(result.time()) + ")");
        terminal.println("  read " + Text.whatWasRead(report.read()));
        if (report.success().isPresent()) {
            terminal.println("  estimated success "
                    + Text.percent(report.success().getAsDouble())
                    + report.shortest()
                            .map(other -> ", against "
                                    + Text.percent(report.figures()
                                            .success(other.swaps())
                                            .orElseThrow())
                                    + " for the shortest sequence" + (other.status() == Status.OPTIMAL ? "" : " found")
                                    + ", of " + Text.count(other.length(), "swap"))
                            .orElse(""));
        }
        if (result.reason().isPresent()) {
            terminal.println("  " + result.reason().get());
        }
        if (report.options().maxSwaps().isPresent()) {
            String answer =
                    report.answer().map(suffice -> suffice ? "yes" : "no").orElse("undecided");
            terminal.println(
                    "  at most " + Text.count(report.options().maxSwaps().getAsLong(), "swap") + ": " + answer);
        }
        if (!report.feasible() || !report.withSwaps()) {
            return;
        }
        Labels names = report.instance().vertexLabels();
        List<SwapSequence> rounds = report.byDepth() ? result.layers() : List.of(result.swaps());
        for (int round = 0; round < rounds.size(); round++) {
            String prefix = report.byDepth() ? "  round " + (round + 1) + ": " : "  ";
            SwapWriter.forEach(
                    rounds.get(round), (u, v) -> terminal.println(prefix + names.text(u) + " " + names.text(v)));
        }
    }
}
