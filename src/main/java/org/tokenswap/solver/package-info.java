/** Internal: the interface of the solvers, and what they share while they work. */
@NullMarked
package org.tokenswap.solver;

import org.jspecify.annotations.NullMarked;
