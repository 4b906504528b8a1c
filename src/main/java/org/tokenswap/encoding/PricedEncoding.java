package org.tokenswap.encoding;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/**
 * A formula that is satisfiable exactly when a price suffices within a depth: the {@link DepthEncoding}, a unary counter per
 * edge, and a decision diagram over the counters. {@code encodings/depth.md} has the argument.
 *
 * <p>Certificates refute this formula by its name and version, so the output for given arguments must never change.
 */
public final class PricedEncoding {
    public static final String NAME = "priced";
    public static final int VERSION = 1;

    /** That the edges from some edge on cost at most a budget. It means the same for all budgets from {@code low} to {@code high}. */
    private record Node(int literal, long low, long high) {}

    private static final long UNBOUNDED = Long.MAX_VALUE / 2;

    private final Cnf cnf;
    private final long maxClauses;
    private final long[] prices;
    private final int[][] counters;
    private final List<TreeMap<Long, Node>> nodesByEdge = new ArrayList<>();

    private PricedEncoding(Formula formula, long[] byEdge, long maxPrice, long maxClauses) {
        cnf = formula.cnf();
        this.maxClauses = maxClauses;
        // With the dearest edges first, the diagram has fewer nodes.
        int[] order = IntStream.range(0, byEdge.length).toArray();
        IntArrays.mergeSort(order, (e, f) -> Long.compare(byEdge[f], byEdge[e]));
        prices = Arrays.stream(order).mapToLong(edge -> byEdge[edge]).toArray();
        counters = new int[order.length][];
        for (int i = 0; i < order.length; i++) {
            int edge = order[i];
            int rounds = formula.swapLiterals().length;
            int cap = (int) Math.min(rounds, maxPrice / prices[i]);
            Cnf.requireSize(cnf.clauseCount() + rounds * (cap + 1.0), maxClauses);
            List<int[]> swaps = Stream.of(formula.swapLiterals())
                    .map(round -> new int[] {round[edge]})
                    .toList();
            counters[i] = new Totalizer(cnf, cap).sum(swaps);
            if (cap == 0) {
                swaps.forEach(swap -> cnf.add(-swap[0]));
            }
            nodesByEdge.add(new TreeMap<>());
        }
    }

    /**
     * Builds the formula for a feasible instance.
     *
     * @throws LimitException for one of more than about {@code maxClauses} clauses, or with more than a thousand edges
     */
    public static Formula of(Instance instance, long maxPrice, long maxDepth, long maxClauses) {
        if (instance.graph().edgeCount() > 1000) {
            throw new LimitException("the formula for costs takes at most 1000 edges");
        }
        long[] prices = Prices.byEdge(instance);
        long mostSwaps = maxPrice / Arrays.stream(prices).min().orElse(1);
        DepthEncoding rounds = DepthEncoding.of(instance, Math.min(maxDepth, mostSwaps), maxClauses);
        rounds.addOrder();
        PricedEncoding encoding = new PricedEncoding(rounds.formula(), prices, maxPrice, maxClauses);
        encoding.cnf.add(encoding.node(0, maxPrice).literal);
        return rounds.formula();
    }

    private Node node(int edge, long budget) {
        if (budget < 0) {
            return new Node(Cnf.FALSE, -UNBOUNDED, -1);
        } else if (edge == prices.length) {
            return new Node(Cnf.TRUE, 0, UNBOUNDED);
        }
        Map.Entry<Long, Node> known = nodesByEdge.get(edge).floorEntry(budget);
        if (known != null && known.getValue().high >= budget) {
            return known.getValue();
        }
        Cnf.requireSize(cnf.clauseCount(), maxClauses);
        int literal = cnf.newVariable();
        long low = 0;
        long high = UNBOUNDED;
        for (int count = 0; count <= counters[edge].length && budget >= (count - 1L) * prices[edge]; count++) {
            long spent = count * prices[edge];
            Node rest = node(edge + 1, budget - spent);
            cnf.add(-literal, -Totalizer.atLeast(counters[edge], count), rest.literal);
            low = Math.max(low, rest.low + spent);
            high = Math.min(high, rest.high + spent);
        }
        Node node = new Node(literal, low, high);
        nodesByEdge.get(edge).put(low, node);
        return node;
    }
}
