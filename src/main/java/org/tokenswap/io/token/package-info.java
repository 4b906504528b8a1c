/** Internal: the formats of colors, mappings and layouts. */
@NullMarked
package org.tokenswap.io.token;

import org.jspecify.annotations.NullMarked;
