package org.tokenswap.request;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Options;

/**
 * How formulas are built and decided.
 *
 * @param command a DIMACS solver in place of Sat4j
 */
public record SatChoice(Encoding encoding, @Nullable String command) implements Serializable {
    public static final SatChoice DEFAULT = new SatChoice(Encoding.LAYERED, null);

    public Options applyTo(Options options) {
        return (command == null ? options : options.withSatSolver(command)).withEncoding(encoding);
    }
}
