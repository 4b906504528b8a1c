package org.tokenswap.audit;

import org.tokenswap.model.SwapSequence;

/** What a solver made of one instance. */
sealed interface Reply {
    record Swaps(SwapSequence swaps) implements Reply {}

    record Infeasible() implements Reply {}

    record Broken(Failure failure, String detail) implements Reply {}
}
