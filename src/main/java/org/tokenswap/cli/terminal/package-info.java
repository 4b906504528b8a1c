/** Internal: the standard streams, and what a command prints on them. */
@NullMarked
package org.tokenswap.cli.terminal;

import org.jspecify.annotations.NullMarked;
