/** Internal: where the instances of a request come from. */
@NullMarked
package org.tokenswap.request.input;

import org.jspecify.annotations.NullMarked;
