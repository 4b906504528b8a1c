/** Internal: the options of sweep. */
@NullMarked
package org.tokenswap.cli.sweep;

import org.jspecify.annotations.NullMarked;
