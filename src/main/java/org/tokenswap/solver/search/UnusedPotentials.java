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
    public record Entry(Direction direction, PairTable pairs, int iterations) {}

    private final AtomicReference<List<Entry>> latest = new AtomicReference<>(List.of());

    public static UnusedPotentials of(Job job) {
        return job.tables().get(UnusedPotentials.class, UnusedPotentials::new);
    }

    void replace(List<Entry> entries) {
        latest.set(entries);
    }

    public boolean isEmpty() {
        return requireNonNull(latest.get()).isEmpty();
    }

    public List<Entry> take() {
        return requireNonNull(latest.getAndSet(List.of()));
    }
}
