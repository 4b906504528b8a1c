package org.tokenswap.cli.certify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.cli.option.FileOptions;
import org.tokenswap.cli.option.OutputOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.proof.FolderChecker;
import org.tokenswap.request.Exit;
import org.tokenswap.request.certify.CheckReport;
import org.tokenswap.request.certify.CheckRequest;
import org.tokenswap.request.input.Argument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check certificates, with no solver.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap check proofs",
            "  tokenswap check proofs/drat --instance proofs/drat/instance.json --json"
        })
public final class CheckCommand implements Action {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A certificate's folder, or a folder of them.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--instance",
            paramLabel = "FILE",
            description = "Demand that each certificate is about an instance of this file.")
    private @Nullable String instanceFile;

    @Option(
            names = "--costs",
            paramLabel = "KIND",
            description = "What the numbers on that file's edges are: weight (default), error or fidelity.")
    private @Nullable CostSource costs;

    @Option(names = "--keep-dead", description = "Keep that file's dead couplers, as certify did.")
    private boolean keepsDead;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Per certificate (default: none).")
    private @Nullable Double seconds;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Argument instances = instanceFile == null ? null : Argument.path(instanceFile);
        return new CheckRequest(paths, instances, costs, keepsDead, fileOptions.get(), seconds)
                .run(terminal, output.to(terminal, CheckCommand::print));
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    private static void print(CheckReport report, Terminal terminal) throws IOException {
        FolderChecker.Verified verified = report.verified();
        if (verified == null) {
            terminal.println(report.folder()
                    + (report.verdict().isEmpty() ? ": not checked: " : ": REJECTED: ")
                    + report.error());
            return;
        }
        terminal.println(report.folder() + ": verified: "
                + CheckReport.figures(verified).outcome(verified.certificate()) + " ("
                + verified.certificate().kind() + ")"
                + (verified.trivialFormulas().isEmpty()
                        ? ""
                        : "; a note for second opinions: the encoder alone refutes "
                                + String.join(" and ", verified.trivialFormulas())
                                + ", so an outside DRAT checker confirms nothing more"));
    }
}
