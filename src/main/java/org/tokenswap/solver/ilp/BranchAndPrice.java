package org.tokenswap.solver.ilp;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.PairGraph;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.LimitException;
import org.tokenswap.proof.PackingTree;

/** Decides whether a {@link PairGraph} splits into more than so many cycles, with exact evidence either way. */
public final class BranchAndPrice {
    /** Deeper trees would not fit the nesting limit of a certificate. */
    private static final int MAX_DEPTH = 90;

    /** Exactly one of the two is present. */
    record Verdict(@Nullable Packing larger, @Nullable PackingTree evidence) {}

    private BranchAndPrice() {}

    /** Returns the evidence of the linear relaxation. */
    public static PackingTree relax(PairGraph pairs, Deadline deadline) {
        return Relaxation.solve(pairs, deadline).evidence();
    }

    /** Returns evidence that there are at most this many cycles; empty when there are more. */
    public static Optional<PackingTree> proveAtMost(PairGraph pairs, long cycles, Deadline deadline) {
        return Optional.ofNullable(decide(pairs, cycles, 0, deadline).evidence);
    }

    static Verdict decide(PairGraph pairs, long cycles, int depth, Deadline deadline) {
        Relaxation relaxation = Relaxation.solve(pairs, deadline);
        if (relaxation.bound() <= cycles) {
            return new Verdict(null, relaxation.evidence());
        }
        double[] copies = Programs.pack(pairs, relaxation.cycles(), false, deadline);
        Packing rounded = Packing.complete(pairs, relaxation.cycles(), copies);
        if (rounded.size() > cycles) {
            return new Verdict(rounded, null);
        } else if (depth == MAX_DEPTH) {
            throw new LimitException("the branching tree is deeper than the limit of " + MAX_DEPTH);
        }
        int arc = branchingArc(pairs, relaxation.cycles(), copies);
        int from = pairs.from(arc);
        int to = pairs.to(arc);
        Map<Integer, PackingTree> cases = new TreeMap<>();
        for (int next = pairs.first(to); next < pairs.first(to + 1); next++) {
            long closed = pairs.to(next) == from ? 1 : 0;
            Verdict verdict = decide(pairs.joined(arc, next), cycles - closed, depth + 1, deadline);
            if (verdict.larger != null) {
                return new Verdict(verdict.larger.unjoined(from, to, pairs.to(next)), null);
            }
            cases.put(pairs.to(next), requireNonNull(verdict.evidence));
        }
        return new Verdict(null, new PackingTree.Split(from, to, cases));
    }

    /** Prefers an arc on a fractional cycle, then one with few copies and few successors. */
    private static int branchingArc(PairGraph pairs, List<int[]> cycles, double[] copies) {
        boolean[] fractional = new boolean[pairs.arcCount()];
        for (int i = 0; i < copies.length; i++) {
            if (Math.abs(copies[i] - Math.rint(copies[i])) > 1e-6) {
                Arrays.stream(cycles.get(i)).forEach(arc -> fractional[arc] = true);
            }
        }
        return IntStream.range(0, fractional.length)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(arc -> !fractional[arc])
                        .thenComparingInt(pairs::count)
                        .thenComparingInt(arc -> pairs.first(pairs.to(arc) + 1) - pairs.first(pairs.to(arc))))
                .orElseThrow();
    }
}
