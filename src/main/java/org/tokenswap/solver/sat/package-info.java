/** Internal: solving by bounded-length formulas. */
@NullMarked
package org.tokenswap.solver.sat;

import org.jspecify.annotations.NullMarked;
