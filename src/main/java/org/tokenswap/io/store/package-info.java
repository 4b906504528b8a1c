/** Internal: files that appear whole, replace nothing, and survive a kill. */
@NullMarked
package org.tokenswap.io.store;

import org.jspecify.annotations.NullMarked;
