package org.tokenswap.cli;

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

    Options applyTo(Options options) {
        return options.withEncoding(encoding);
    }
}
