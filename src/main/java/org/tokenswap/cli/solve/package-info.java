/** Internal: the options and the text of solve, verify and draw. */
@NullMarked
package org.tokenswap.cli.solve;

import org.jspecify.annotations.NullMarked;
