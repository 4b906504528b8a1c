/** Internal: the requests and reports of certify and check. */
@NullMarked
package org.tokenswap.request.certify;

import org.jspecify.annotations.NullMarked;
