/** Internal: components, distances and other structure that the checker and the solvers both read off an instance. */
@NullMarked
package org.tokenswap.graph;

import org.jspecify.annotations.NullMarked;
