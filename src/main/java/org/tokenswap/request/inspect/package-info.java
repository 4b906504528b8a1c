/** Internal: the requests and reports of inspect and encode. */
@NullMarked
package org.tokenswap.request.inspect;

import org.jspecify.annotations.NullMarked;
