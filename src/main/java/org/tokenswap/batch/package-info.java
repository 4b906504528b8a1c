/** Internal: what a sweep's command line and its cluster say to each other, with no Spark in it. */
@NullMarked
package org.tokenswap.batch;

import org.jspecify.annotations.NullMarked;
