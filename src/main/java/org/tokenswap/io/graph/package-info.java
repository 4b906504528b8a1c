/** Internal: graphs with named vertices, and what the graph formats share. */
@NullMarked
package org.tokenswap.io.graph;

import org.jspecify.annotations.NullMarked;
