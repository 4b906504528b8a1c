/** Internal: what commands read: instances, graphs with tokens, swaps and triple systems. */
@NullMarked
package org.tokenswap.io.input;

import org.jspecify.annotations.NullMarked;
