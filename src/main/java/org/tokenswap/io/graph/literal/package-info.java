/** Internal: graphs as JSON or Python values. */
@NullMarked
package org.tokenswap.io.graph.literal;

import org.jspecify.annotations.NullMarked;
