/** Internal: 3-dimensional matching, and the paper's reduction of it to three colors. */
@NullMarked
package org.tokenswap.reduction;

import org.jspecify.annotations.NullMarked;
