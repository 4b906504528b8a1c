/** Internal: seeded instances, all small graphs, and the census of all placements. */
@NullMarked
package org.tokenswap.generate;

import org.jspecify.annotations.NullMarked;
