/** Internal: finding the evidence for certificates. */
@NullMarked
package org.tokenswap.solver.certify;

import org.jspecify.annotations.NullMarked;
