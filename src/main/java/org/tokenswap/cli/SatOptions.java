package org.tokenswap.cli;

import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Options;
import picocli.CommandLine.Option;

/** How formulas are built and decided. */
final class SatOptions {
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

    Options applyTo(Options options) {
        return (command == null ? options : options.withSatSolver(command)).withEncoding(encoding);
    }
}
