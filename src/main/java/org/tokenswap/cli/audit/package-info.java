/** Internal: the options and the text of audit. */
@NullMarked
package org.tokenswap.cli.audit;

import org.jspecify.annotations.NullMarked;
