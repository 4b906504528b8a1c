/** Internal: lower bounds and their evidence. */
@NullMarked
package org.tokenswap.bound;

import org.jspecify.annotations.NullMarked;
