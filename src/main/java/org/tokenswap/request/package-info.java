/** Internal: what each command does, as a serializable request that the command line, the workers of a sweep and other hosts run. */
@NullMarked
package org.tokenswap.request;

import org.jspecify.annotations.NullMarked;
