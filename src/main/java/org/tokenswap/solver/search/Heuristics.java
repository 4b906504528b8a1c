package org.tokenswap.solver.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.bound.PairTable;

/** The tables that a search has built so far, beyond the assignment bound that it always has. */
record Heuristics(List<Partition> partitions, @Nullable PairTable pairs) {
    static final Heuristics NONE = new Heuristics(List.of(), null);
}
