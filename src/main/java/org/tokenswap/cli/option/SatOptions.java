package org.tokenswap.cli.option;

import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Encoding;
import org.tokenswap.request.SatChoice;
import picocli.CommandLine.Option;

/** How formulas are built and decided. */
public final class SatOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The formula of method sat: layered (default) or sequential.")
    private Encoding encoding = Encoding.LAYERED;

    @Option(
            names = "--sat-solver",
            paramLabel = "CMD",
            description = "A DIMACS solver in place of Sat4j, run as CMD FORMULA [PROOF].")
    private @Nullable String command;

    public SatChoice get() {
        return new SatChoice(encoding, command);
    }
}
