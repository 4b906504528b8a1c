/** Internal: certificates and their checker. {@link org.tokenswap.proof.FolderChecker} reaches all that a skeptic has to read. */
@NullMarked
package org.tokenswap.proof;

import org.jspecify.annotations.NullMarked;
