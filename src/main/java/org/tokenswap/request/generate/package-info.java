/** Internal: the requests and reports of generate and census. */
@NullMarked
package org.tokenswap.request.generate;

import org.jspecify.annotations.NullMarked;
