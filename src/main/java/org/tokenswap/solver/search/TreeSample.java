package org.tokenswap.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.tokenswap.bound.PairDemand;
import org.tokenswap.bound.PairTable;
import org.tokenswap.limit.Deadline;

/**
 * What an {@link Iteration} would visit under a pair potential, estimated by following a few random nodes of each level
 * (after Knuth, and Chen). It only steers, so an error costs nothing but time.
 *
 * @param nodes the size of the whole tree, transpositions included
 */
record TreeSample(double nodes, List<PairDemand.Visit> visits) {
    /** No tuning brings a larger tree within reach, so sampling stops there. */
    private static final double HOPELESS_NODES = 1e13;

    /** A subtree grows about e-fold with this much more slack, in swaps. */
    private static final double SLACK_PER_E = 0.3;

    /** A node that stands for {@code weight} of its level. */
    private record Node(int[] placement, long[] awake, long slack, double weight) {}

    /** A child that may be drawn. Its size guesses the logarithm of all the nodes that it stands for and leads to. */
    private record Candidate(Node parent, int edge, long slack, double size, double priority) {}

    static TreeSample of(SearchSpace space, PairTable pairs, long length, int width, Deadline deadline) {
        Random random = new Random(1);
        int[] field = pairs.newField();
        List<Node> drawn = new ArrayList<>();
        List<Node> level = List.of(new Node(space.instance.initial(), space.allEdges(), pairs.slack(length), 1));
        double total = 0;
        for (int depth = 0; depth <= space.maxSwaps(length) && !level.isEmpty() && total < HOPELESS_NODES; depth++) {
            deadline.check();
            drawn.addAll(level);
            total += level.stream().mapToDouble(Node::weight).sum();
            List<Candidate> children = new ArrayList<>();
            for (Node node : level) {
                pairs.fill(field, node.placement);
                for (int edge = 0; edge < space.arcOf.length; edge++) {
                    int a = node.placement[space.ends[2 * edge]];
                    int b = node.placement[space.ends[2 * edge + 1]];
                    long slack = node.slack - pairs.allowance(edge) - pairs.change(field, edge, a, b);
                    if (a != b && slack >= 0 && (node.awake[edge / 64] & (1L << edge)) != 0) {
                        double size = StrictMath.log(node.weight) + slack / (SLACK_PER_E * pairs.unit());
                        children.add(
                                new Candidate(node, edge, slack, size, size - StrictMath.log(1 - random.nextDouble())));
                    }
                }
            }
            level = draw(space, children, width);
        }
        double nodes = total;
        return new TreeSample(
                nodes,
                drawn.stream()
                        .map(node -> new PairDemand.Visit(node.placement, node.weight / nodes))
                        .toList());
    }

    boolean isHopeless() {
        return nodes >= HOPELESS_NODES;
    }

    /** Priority sampling (Duffield, Lund and Thorup): large subtrees are drawn more often, and weigh less for it. */
    private static List<Node> draw(SearchSpace space, List<Candidate> children, int width) {
        children.sort(Comparator.comparingDouble(child -> -child.priority));
        double threshold = children.size() > width ? children.get(width).priority : Double.NEGATIVE_INFINITY;
        List<Node> level = new ArrayList<>();
        for (Candidate child : children.subList(0, Math.min(width, children.size()))) {
            double weight = child.parent.weight * StrictMath.exp(Math.max(0, threshold - child.size));
            Node node = new Node(child.parent.placement.clone(), new long[space.words], child.slack, weight);
            IntArrays.swap(node.placement, space.ends[2 * child.edge], space.ends[2 * child.edge + 1]);
            space.wake(child.parent.awake, child.edge, node.awake);
            level.add(node);
        }
        return level;
    }
}
