/** Constructions with a guaranteed depth, for paths, cycles, trees, cliques and their products. */
@NullMarked
package org.tokenswap.solver.route;

import org.jspecify.annotations.NullMarked;
