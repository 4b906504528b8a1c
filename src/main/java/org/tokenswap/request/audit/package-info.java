/** Internal: the requests and reports of audit. */
@NullMarked
package org.tokenswap.request.audit;

import org.jspecify.annotations.NullMarked;
