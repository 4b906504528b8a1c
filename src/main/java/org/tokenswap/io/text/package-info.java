/** Internal: bytes as lines, records, rows and names, each with its place in a file. */
@NullMarked
package org.tokenswap.io.text;

import org.jspecify.annotations.NullMarked;
