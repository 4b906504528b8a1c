/** Solves a whole instance, by the plan for its method and objective. */
@NullMarked
package org.tokenswap.solver.engine;

import org.jspecify.annotations.NullMarked;
