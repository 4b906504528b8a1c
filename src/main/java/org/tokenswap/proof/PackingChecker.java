package org.tokenswap.proof;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.tokenswap.graph.PairGraph;

/** Checks a {@link PackingTree} in exact integers. */
public final class PackingChecker {
    /** Keeps the weight of a path far from overflow. */
    private static final long MAX_WEIGHT = 1L << 40;

    private PackingChecker() {}

    /**
     * Returns the most cycles that the evidence allows.
     *
     * @throws Rejection when it proves nothing
     */
    public static long maxCycles(PairGraph pairs, PackingTree tree) {
        if (tree instanceof PackingTree.Weights weights) {
            return maxCyclesByWeight(pairs, weights);
        }
        PackingTree.Split split = (PackingTree.Split) tree;
        int arc = requireArc(pairs, split.from(), split.to());
        long most = 0;
        for (int next = pairs.first(split.to()); next < pairs.first(split.to() + 1); next++) {
            PackingTree subtree = split.cases().get(pairs.to(next));
            if (subtree == null) {
                throw new Rejection("the branching tree has a hole: a split leaves out a color that can follow");
            }
            long closed = pairs.to(next) == split.from() ? 1 : 0;
            most = Math.max(most, closed + maxCycles(pairs.joined(arc, next), subtree));
        }
        return most;
    }

    private static int requireArc(PairGraph pairs, int from, int to) {
        int arc = pairs.find(from, to);
        Rejection.require(arc >= 0, "the packing names a pair of colors that does not occur");
        return arc;
    }

    private static long maxCyclesByWeight(PairGraph pairs, PackingTree.Weights evidence) {
        long denominator = evidence.denominator();
        Rejection.require(denominator >= 1 && denominator <= MAX_WEIGHT, "the denominator is out of range");
        long[] weights = new long[pairs.arcCount()];
        for (PackingTree.Weight weight : evidence.weights()) {
            Rejection.require(weight.weight() >= 0 && weight.weight() <= denominator, "a weight is out of range");
            weights[requireArc(pairs, weight.from(), weight.to())] = weight.weight();
        }
        for (int root = 0; root < pairs.colorCount(); root++) {
            Rejection.require(!hasLightCycle(pairs, weights, root, denominator), "the weights miss a cycle of colors");
        }
        BigInteger total = BigInteger.ZERO;
        for (int arc = 0; arc < weights.length; arc++) {
            total = total.add(BigInteger.valueOf(weights[arc]).multiply(BigInteger.valueOf(pairs.count(arc))));
        }
        return total.divide(BigInteger.valueOf(denominator)).longValueExact();
    }

    /** Dijkstra's algorithm from the root, over paths lighter than the limit. */
    private static boolean hasLightCycle(PairGraph pairs, long[] weights, int root, long limit) {
        record Path(int end, long weight) {}
        PriorityQueue<Path> queue = new PriorityQueue<>(Comparator.comparingLong(Path::weight));
        Set<Integer> done = new HashSet<>();
        queue.add(new Path(root, 0));
        while (!queue.isEmpty()) {
            Path path = queue.remove();
            if (!done.add(path.end)) {
                continue;
            }
            for (int arc = pairs.first(path.end); arc < pairs.first(path.end + 1); arc++) {
                if (path.weight + weights[arc] < limit) {
                    if (pairs.to(arc) == root) {
                        return true;
                    }
                    queue.add(new Path(pairs.to(arc), path.weight + weights[arc]));
                }
            }
        }
        return false;
    }
}
