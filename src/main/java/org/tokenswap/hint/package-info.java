/** Hints for the checker that is proven in Coq. It trusts none of them: a wrong hint can only cost a verdict. */
@NullMarked
package org.tokenswap.hint;

import org.jspecify.annotations.NullMarked;
