/** Internal: exact algorithms for two colors, and for paths, cycles and stars. */
@NullMarked
package org.tokenswap.solver.combinatorial;

import org.jspecify.annotations.NullMarked;
