/** Supported API: graphs, instances, swap sequences, options and results. All types are immutable unless noted. */
@NullMarked
package org.tokenswap.model;

import org.jspecify.annotations.NullMarked;
