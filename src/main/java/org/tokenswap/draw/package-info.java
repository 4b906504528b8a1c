/** Internal: pictures and self-contained pages. All user text in them goes through {@link org.tokenswap.io.Markup}. */
@NullMarked
package org.tokenswap.draw;

import org.jspecify.annotations.NullMarked;
