/** Steps that only raise the lower bound. */
@NullMarked
package org.tokenswap.solver.bounds;

import org.jspecify.annotations.NullMarked;
