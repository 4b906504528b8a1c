/** Runs several methods on one instance, and compares them. */
@NullMarked
package org.tokenswap.solver.crosscheck;

import org.jspecify.annotations.NullMarked;
