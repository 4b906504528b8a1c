/** Internal: certificates and their checker. With the packages before it, this is all that a skeptic has to read. */
@NullMarked
package org.tokenswap.proof;

import org.jspecify.annotations.NullMarked;
