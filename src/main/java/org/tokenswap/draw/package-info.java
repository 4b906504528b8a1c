/** Internal: pictures and self-contained pages. All user text in them goes through {@link org.tokenswap.io.output.Markup}. */
@NullMarked
package org.tokenswap.draw;

import org.jspecify.annotations.NullMarked;
