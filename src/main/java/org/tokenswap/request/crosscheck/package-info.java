/** Internal: the requests and reports of crosscheck and reduce. */
@NullMarked
package org.tokenswap.request.crosscheck;

import org.jspecify.annotations.NullMarked;
