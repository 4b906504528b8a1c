/** Internal: the folders of certificates. */
@NullMarked
package org.tokenswap.io.certificate;

import org.jspecify.annotations.NullMarked;
