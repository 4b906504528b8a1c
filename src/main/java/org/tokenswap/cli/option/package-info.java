/** Internal: the options that several commands share. */
@NullMarked
package org.tokenswap.cli.option;

import org.jspecify.annotations.NullMarked;
