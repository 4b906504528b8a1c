/** Internal: the file formats. */
@NullMarked
package org.tokenswap.io;

import org.jspecify.annotations.NullMarked;
