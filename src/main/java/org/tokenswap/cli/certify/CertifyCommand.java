package org.tokenswap.cli.certify;

import java.io.IOException;
import org.tokenswap.cli.option.BatchOptions;
import org.tokenswap.cli.option.InputOptions;
import org.tokenswap.cli.option.LimitOptions;
import org.tokenswap.cli.option.SatOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.model.Method;
import org.tokenswap.request.Exit;
import org.tokenswap.request.certify.CertifyReport;
import org.tokenswap.request.certify.CertifyRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write a certificate for each instance, in a new folder under DIR.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap certify instances/corpus.jsonl --out certificates",
            "  tokenswap certify instances/grid.json --out certificates --method sat"
        })
public final class CertifyCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Required. The folder that gets the certificates; nothing in it is replaced.")
    private String out = "";

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "sat forces a DRAT refutation; any other finds the swaps (default: auto).")
    private Method method = Method.AUTO;

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        return new CertifyRequest(input.get(), out, method, sat.get(), limits.get())
                .run(terminal, batch.to(terminal, CertifyCommand::print));
    }

    private static void print(CertifyReport report, Terminal terminal) throws IOException {
        terminal.println(report.name() + ": " + report.figures().outcome(report.certificate()) + " ("
                + report.certificate().kind() + ") in " + report.path()
                + report.reason().map(cause -> "; " + cause).orElse(""));
    }
}
