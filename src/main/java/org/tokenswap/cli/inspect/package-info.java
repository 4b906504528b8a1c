/** Internal: the options and the text of inspect and encode. */
@NullMarked
package org.tokenswap.cli.inspect;

import org.jspecify.annotations.NullMarked;
