/** Internal: the options and the text of crosscheck and reduce. */
@NullMarked
package org.tokenswap.cli.crosscheck;

import org.jspecify.annotations.NullMarked;
