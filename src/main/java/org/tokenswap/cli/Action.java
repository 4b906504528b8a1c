package org.tokenswap.cli;

import java.io.IOException;

/** A command, with its options filled in. */
interface Action {
    Exit run(Terminal terminal) throws IOException;
}
