package org.tokenswap.cli.audit;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.audit.Subject;
import org.tokenswap.cli.option.LimitOptions;
import org.tokenswap.cli.option.OutputOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.io.text.Names;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Text;
import org.tokenswap.request.audit.AuditReport;
import org.tokenswap.request.audit.AuditRequest;
import org.tokenswap.request.audit.AuditSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Test another solver: on the given instances, on a suite for a --graph without tokens, or else on a built-in suite. It reads an instance per line and answers each with a line.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap audit --solver 'python3 docs/adapters/tree_solver.py'",
            "  tokenswap audit --graph grid:2x4 --count 8 --objective depth --solver 'python3 docs/adapters/tree_solver.py'",
            "  tokenswap audit instances/grid.json --solver 'python3 docs/adapters/tree_solver.py' --expect ratio:3"
        })
public final class AuditCommand implements Action {
    /** A terminal gets this many swaps of an example; its file and the page have all. */
    private static final int MAX_PRINTED_SWAPS = 100;

    @Option(
            names = "--solver",
            paramLabel = "CMD",
            required = true,
            description = "Required. The solver, as a shell command. docs/audit.md says what it reads and prints.")
    private String command = "";

    @Option(names = "--expect", paramLabel = "WHAT", description = "valid (default), optimal or ratio:R.")
    private String expectation = "valid";

    @Option(names = "--deterministic", description = "Demand the same answers from a second process.")
    private boolean deterministic;

    @Option(
            names = "--reference-time",
            paramLabel = "SECONDS",
            description =
                    "Our time per instance, where --time-limit is the solver's (default: 2 in a suite on a graph).")
    private @Nullable Double referenceSeconds;

    @Mixin
    private final SuiteOptions instances = new SuiteOptions();

    @Mixin
    private final AuditFileOptions files = new AuditFileOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Output<Report> findings = output.to(terminal, (report, to) -> print((AuditReport) report, to));
        return new AuditRequest(
                        Subject.ofCommand(command),
                        expectation,
                        deterministic,
                        referenceSeconds,
                        instances.get(),
                        files.get(),
                        limits.get())
                .run(terminal, new Output<Report>() {
                    @Override
                    public void accept(Report report) throws IOException {
                        if (report instanceof AuditSummary summary) {
                            printSummary(summary, terminal);
                        } else {
                            findings.accept(report);
                        }
                    }

                    @Override
                    public void failed(String name, Exit exit, Throwable failure) throws IOException {
                        findings.failed(name, exit, failure);
                    }
                });
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    /** People see only the instances that do not pass. */
    private static void print(AuditReport report, Terminal terminal) throws IOException {
        if (!report.passed().orElse(false)) {
            String detail = report.message().isEmpty()
                    ? report.finding().ratio().map(ratio -> "ratio " + ratio).orElse("")
                    : report.message();
            terminal.println(
                    report.name() + ": " + report.finding().verdict() + (detail.isEmpty() ? "" : ": " + detail));
        }
    }

    /** Beside JSON, the summary goes to standard error. */
    private void printSummary(AuditSummary summary, Terminal terminal) throws IOException {
        List<String> lines = new ArrayList<>();
        summary.facts().forEach((name, value) -> lines.add(name + ": " + value));
        lines.addAll(Text.table(summary.table()));
        for (AuditSummary.Shown shown : summary.examples()) {
            lines.add(shown.title() + ": " + shown.detail());
            shown.example()
                    .texts(MAX_PRINTED_SWAPS)
                    .forEach((caption, text) -> lines.add("  %-9s %s".formatted(caption + ":", text)));
        }
        lines.addAll(summary.notes());
        terminal.status("");
        Writer out = output.isJson() ? terminal.err : terminal.out;
        for (String line : lines) {
            out.write(Names.printable(line) + "\n");
        }
        out.flush();
    }
}
