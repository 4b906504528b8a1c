package org.tokenswap.solver.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairTable;
import org.tokenswap.solver.Job;

/** The pair potentials that a search has built and no other step has yet used. */
public final class UnusedPotentials {
    /** A potential for one direction, after so many iterations of its program. More iterations repay more effort. */
    public record Hint(Direction direction, PairTable pairs, int iterations) {}

    private final AtomicReference<List<Hint>> latest = new AtomicReference<>(List.of());

    public static UnusedPotentials of(Job job) {
        return job.tables().get(UnusedPotentials.class, UnusedPotentials::new);
    }

    void replace(List<Hint> hints) {
        latest.set(hints);
    }

    public boolean isEmpty() {
        return requireNonNull(latest.get()).isEmpty();
    }

    public List<Hint> take() {
        return requireNonNull(latest.getAndSet(List.of()));
    }
}
