/** What tells a heuristic where each token should go: distances, landmarks and destinations. */
@NullMarked
package org.tokenswap.solver.guide;

import org.jspecify.annotations.NullMarked;
