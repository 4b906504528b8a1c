/** Internal: the device files of quantum vendors and compilers. */
@NullMarked
package org.tokenswap.io.graph.device;

import org.jspecify.annotations.NullMarked;
