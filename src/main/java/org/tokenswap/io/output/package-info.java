/** Internal: the writers of results, circuits and formulas. */
@NullMarked
package org.tokenswap.io.output;

import org.jspecify.annotations.NullMarked;
