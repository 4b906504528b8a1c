/** Internal: the choice among the solvers, and the assembly of their answers over all components. */
@NullMarked
package org.tokenswap.solver.engine;

import org.jspecify.annotations.NullMarked;
