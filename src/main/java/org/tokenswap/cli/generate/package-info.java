/** Internal: the options and the text of generate and census. */
@NullMarked
package org.tokenswap.cli.generate;

import org.jspecify.annotations.NullMarked;
