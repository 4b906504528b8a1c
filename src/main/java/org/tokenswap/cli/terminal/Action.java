package org.tokenswap.cli.terminal;

import java.io.IOException;
import org.tokenswap.request.Exit;

/** A command, with its options filled in. */
public interface Action {
    Exit run(Terminal terminal) throws IOException;

    /** Tells whether exit code 0 means that checks held, which a run that is cut short must not claim. */
    default boolean givesVerdict() {
        return false;
    }
}
