package org.tokenswap.cli;

import java.io.IOException;

/** A command, with its options filled in. */
interface Action {
    Exit run(Terminal terminal) throws IOException;

    /** Tells whether exit code 0 means that checks held, which a run that is cut short must not claim. */
    default boolean givesVerdict() {
        return false;
    }
}
