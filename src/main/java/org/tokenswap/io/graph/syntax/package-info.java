/** Internal: graph formats with a syntax of their own. */
@NullMarked
package org.tokenswap.io.graph.syntax;

import org.jspecify.annotations.NullMarked;
