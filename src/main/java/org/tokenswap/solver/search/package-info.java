/** Internal: searches through token placements. */
@NullMarked
package org.tokenswap.solver.search;

import org.jspecify.annotations.NullMarked;
