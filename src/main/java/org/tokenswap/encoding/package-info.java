/** Internal: instances as clauses and as integer programs. Plain data, deterministic, and free of solver libraries. */
@NullMarked
package org.tokenswap.encoding;

import org.jspecify.annotations.NullMarked;
