/** Plans, and the one scheduler that runs their steps. */
@NullMarked
package org.tokenswap.solver.schedule;

import org.jspecify.annotations.NullMarked;
