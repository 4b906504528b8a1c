/** Internal: testing other people's solvers. */
@NullMarked
package org.tokenswap.audit;

import org.jspecify.annotations.NullMarked;
