/** Internal: the requests and reports of solve, verify and draw. */
@NullMarked
package org.tokenswap.request.solve;

import org.jspecify.annotations.NullMarked;
