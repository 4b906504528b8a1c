package org.tokenswap.model;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a swap costs on each edge of a graph. Each cost is a whole number of {@linkplain #unit units}, at least 1, and
 * {@code optimal} speaks of those numbers.
 */
public final class Costs {
    /** No solver needs more than n² swaps, so with this much room every sum stays exact in a long and in a double. */
    private static final double MAX_SUM = 0x1p53;

    private static final int DIGITS_OF_ERROR_COSTS = 6;
    private static final int DIGITS_OF_LEAST_COST = 6;
    private static final int MAX_EXACT_DIGITS = 9;
    private static final int GATES_PER_SWAP = 3;

    private final Graph graph;
    private final Long2LongOpenHashMap units;
    private final BigDecimal unit;

    /** The costs before rounding, where they stem from error rates. */
    private final @Nullable Long2DoubleOpenHashMap losses;

    private Costs(Graph graph, Long2LongOpenHashMap units, BigDecimal unit, @Nullable Long2DoubleOpenHashMap losses) {
        this.graph = graph;
        this.units = units;
        this.unit = unit;
        this.losses = losses;
    }

    /**
     * Takes a positive cost for each edge, listed as {@link Graph#of} takes them. An edge that is listed again gets its least.
     * Whole numbers stay as they are. So do up to nine decimals, unless a sum of them could overflow. Otherwise all are rounded,
     * to a {@linkplain #unit power of ten} that leaves the least cost six digits.
     *
     * @param vertices the names for messages
     * @throws InvalidInputException naming an edge whose cost is missing, NaN, not positive, or so large that a sum could overflow
     */
    public static Costs of(Graph graph, Labels vertices, int[] ends, double[] costs) {
        Long2DoubleOpenHashMap least = leastPerEdge(
                graph, vertices, ends, costs, cost -> cost > 0 && Double.isFinite(cost), "a positive cost");
        int exact = 0;
        int enough = 0;
        for (double cost : least.values()) {
            BigDecimal decimal = BigDecimal.valueOf(cost).stripTrailingZeros();
            exact = Math.max(exact, decimal.scale());
            // Rounded first, so that costs which are written out and read again keep their unit.
            BigDecimal rounded = decimal.round(new MathContext(DIGITS_OF_LEAST_COST));
            enough = Math.max(enough, DIGITS_OF_LEAST_COST - rounded.precision() + rounded.scale());
        }
        double largest = least.values().doubleStream().max().orElse(0);
        boolean held = exact <= MAX_EXACT_DIGITS && largest * Math.pow(10, exact) <= mostUnits(graph);
        return rounded(graph, vertices, least, held ? exact : Math.min(exact, enough), false);
    }

    /**
     * Takes the error rate of a two-qubit gate for each edge. A swap is three such gates and costs -3 ln(1 - error), in
     * millionths. An error of 0 costs one of those.
     *
     * @throws InvalidInputException naming an edge whose error is missing, or not from 0 up to below 1
     */
    public static Costs ofErrors(Graph graph, Labels vertices, int[] ends, double[] errors) {
        Long2DoubleOpenHashMap least = leastPerEdge(
                graph, vertices, ends, errors, error -> error >= 0 && error < 1, "an error rate from 0 to below 1");
        least.long2DoubleEntrySet()
                .forEach(entry -> entry.setValue(-GATES_PER_SWAP * StrictMath.log1p(-entry.getDoubleValue())));
        return rounded(graph, vertices, least, DIGITS_OF_ERROR_COSTS, true);
    }

    private static Long2DoubleOpenHashMap leastPerEdge(
            Graph graph, Labels vertices, int[] ends, double[] values, DoublePredicate valid, String expected) {
        if (ends.length != 2L * values.length || vertices.size() != graph.vertexCount()) {
            throw new InvalidInputException("expected a name for each vertex, and two ends for each cost");
        }
        Long2DoubleOpenHashMap least = new Long2DoubleOpenHashMap();
        for (int i = 0; i < values.length; i++) {
            if (!graph.hasEdge(ends[2 * i], ends[2 * i + 1])) {
                throw new InvalidInputException(
                        "a cost is given for " + ends[2 * i] + "-" + ends[2 * i + 1] + ", which is no edge");
            }
            long key = key(ends[2 * i], ends[2 * i + 1]);
            if (valid.test(values[i])) {
                least.put(key, Math.min(values[i], least.getOrDefault(key, Double.POSITIVE_INFINITY)));
            } else if (!Double.isNaN(values[i])) {
                throw fault(vertices, key, "expected " + expected + ", found " + values[i]);
            }
        }
        int[] all = graph.edgeEnds();
        for (int i = 0; i < all.length; i += 2) {
            if (!least.containsKey(key(all[i], all[i + 1]))) {
                throw fault(vertices, key(all[i], all[i + 1]), "expected " + expected + ", but it is missing or NaN");
            }
        }
        return least;
    }

    private static Costs rounded(
            Graph graph, Labels vertices, Long2DoubleOpenHashMap costs, int digits, boolean ofErrors) {
        Long2LongOpenHashMap units = new Long2LongOpenHashMap();
        double most = mostUnits(graph);
        for (long key : costs.keySet()) {
            BigDecimal count =
                    BigDecimal.valueOf(costs.get(key)).movePointRight(digits).setScale(0, RoundingMode.HALF_UP);
            if (count.doubleValue() > most) {
                throw fault(
                        vertices,
                        key,
                        "with a cost of " + costs.get(key) + " in units of " + BigDecimal.ONE.movePointLeft(digits)
                                + " a sum could overflow; this graph allows " + (long) most + " units");
            }
            units.put(key, Math.max(1, count.longValueExact()));
        }
        return new Costs(graph, units, BigDecimal.ONE.movePointLeft(digits), ofErrors ? costs : null);
    }

    private static double mostUnits(Graph graph) {
        return MAX_SUM / graph.vertexCount() / graph.vertexCount();
    }

    private static InvalidInputException fault(Labels vertices, long key, String cause) {
        return new InvalidInputException(
                "edge " + vertices.text((int) (key >> 32)) + "-" + vertices.text((int) key) + ": " + cause);
    }

    private static long key(int u, int v) {
        return (long) Math.min(u, v) << 32 | Math.max(u, v);
    }

    Graph graph() {
        return graph;
    }

    /** Returns the value of one unit: 1 for whole costs, and else a power of ten. */
    public BigDecimal unit() {
        return unit;
    }

    /** Returns the units that a swap along an edge costs. */
    public long at(int u, int v) {
        long cost = units.get(key(u, v));
        if (cost == 0) {
            throw new InvalidInputException("no edge joins " + u + " and " + v);
        }
        return cost;
    }

    /** Returns the product of the fidelities of all gates; empty unless the costs stem from error rates. */
    public OptionalDouble success(SwapSequence swaps) {
        Long2DoubleOpenHashMap exact = losses;
        if (exact == null) {
            return OptionalDouble.empty();
        }
        double[] loss = {0};
        swaps.forEach((u, v) -> loss[0] += exact.get(key(u, v)));
        return OptionalDouble.of(StrictMath.exp(-loss[0]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Costs costs
                && unit.compareTo(costs.unit) == 0
                && units.equals(costs.units)
                && Objects.equals(losses, costs.losses);
    }

    @Override
    public int hashCode() {
        return units.hashCode();
    }

    @Override
    public String toString() {
        return "costs "
                + Arrays.toString(
                        units.keySet().longStream().sorted().map(units::get).toArray()) + " in units of "
                + unit.toPlainString();
    }
}
