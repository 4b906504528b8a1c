/** Internal: cliques, by packing cycles of colors with ojAlgo. No floating-point result is believed without an exact check. */
@NullMarked
package org.tokenswap.solver.ilp;

import org.jspecify.annotations.NullMarked;
