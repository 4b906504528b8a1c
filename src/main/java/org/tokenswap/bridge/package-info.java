/** Internal: the Java end of the Python package. */
@NullMarked
package org.tokenswap.bridge;

import org.jspecify.annotations.NullMarked;
