/** Internal: graph formats that are rows of cells. */
@NullMarked
package org.tokenswap.io.graph.table;

import org.jspecify.annotations.NullMarked;
