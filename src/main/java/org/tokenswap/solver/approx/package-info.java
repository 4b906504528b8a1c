/** Internal: fast sequences with no claim to be shortest. */
@NullMarked
package org.tokenswap.solver.approx;

import org.jspecify.annotations.NullMarked;
