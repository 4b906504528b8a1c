/** Internal: deadlines, and the threads that work under them. */
@NullMarked
package org.tokenswap.limit;

import org.jspecify.annotations.NullMarked;
