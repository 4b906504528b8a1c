/** Internal: local searches that improve a sequence for as long as they are given. They prove nothing. */
@NullMarked
package org.tokenswap.solver.anneal;

import org.jspecify.annotations.NullMarked;
