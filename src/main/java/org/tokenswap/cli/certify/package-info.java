/** Internal: the options and the text of certify and check. */
@NullMarked
package org.tokenswap.cli.certify;

import org.jspecify.annotations.NullMarked;
