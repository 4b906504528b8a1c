/** Supported API: {@link org.tokenswap.TokenSwap} and the reports that it returns. */
@NullMarked
package org.tokenswap;

import org.jspecify.annotations.NullMarked;
