/** Internal: the one place where the possible readings of an input are weighed. */
@NullMarked
package org.tokenswap.io.format;

import org.jspecify.annotations.NullMarked;
