/** Internal: JSON and Python literals as trees of values. */
@NullMarked
package org.tokenswap.io.json;

import org.jspecify.annotations.NullMarked;
