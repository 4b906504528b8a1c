/** Internal: the command line. Commands parse options and print; the work is done elsewhere. */
@NullMarked
package org.tokenswap.cli;

import org.jspecify.annotations.NullMarked;
