package org.tokenswap.io.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;

/** What the numbers on a file's edges mean. */
public enum CostSource {
    WEIGHT,
    ERROR,
    FIDELITY;

    /** The fidelity that a dead coupler counts with where it is kept, as a share of the worst live one. */
    private static final double DEAD_FIDELITY = 0.001;

    /** Returns the costs of a graph: as the user says, or else from error rates before weights. Empty when the file has neither. */
    public static Optional<Costs> costs(
            Graph graph, Labels names, EdgeNumbers numbers, Optional<CostSource> chosen, Consumer<String> warnings) {
        boolean rated = numbers.errors().length > 0;
        if (!rated && numbers.weights().length == 0) {
            return graph.edgeCount() == 0
                    ? Optional.of(Costs.of(graph, names, new int[0], new double[0]))
                    : Optional.empty();
        }
        CostSource source = chosen.orElse(rated ? ERROR : WEIGHT);
        boolean keptDead = numbers.deadEnds().length > 0 && graph.hasEdge(numbers.deadEnds()[0], numbers.deadEnds()[1]);
        int[] ends = IntStream.concat(
                        Arrays.stream(numbers.ends()), keptDead ? Arrays.stream(numbers.deadEnds()) : IntStream.empty())
                .toArray();
        if (source == WEIGHT) {
            if (numbers.weights().length == 0) {
                throw new InvalidInputException("--costs weight: the edges have error rates, but no weights");
            }
            // No detour is dearer than the dearest edge taken once for each vertex.
            Costs costs =
                    Costs.of(graph, names, ends, padded(numbers.weights(), ends, most -> most * graph.vertexCount()));
            if (IntStream.range(0, numbers.weights().length).anyMatch(edge -> isRounded(costs, numbers, edge))) {
                warnings.accept(
                        "the costs are rounded to multiples of " + costs.unit().toPlainString()
                                + ", and 'optimal' speaks of those; whole numbers are never rounded");
            }
            return Optional.of(costs);
        }
        double[] errors = rated ? numbers.errors() : source.asErrors(numbers.weights());
        return Optional.of(Costs.ofErrors(
                graph, names, ends, padded(errors, ends, worst -> 1 - (1 - worst) * DEAD_FIDELITY)));
    }

    /** Gives the dead couplers, which come last, a number that depends on the greatest of the others. */
    private static double[] padded(double[] numbers, int[] ends, DoubleUnaryOperator ofGreatest) {
        double[] all = Arrays.copyOf(numbers, ends.length / 2);
        Arrays.fill(
                all,
                numbers.length,
                all.length,
                ofGreatest.applyAsDouble(
                        Arrays.stream(numbers).filter(Double::isFinite).max().orElse(0)));
        return all;
    }

    /**
     * Warns of weights that look like rates. Where they are no costs, that only matters if one would mark a dead coupler.
     */
    public static Optional<String> doubt(EdgeNumbers numbers, boolean areCosts) {
        double[] sorted =
                Arrays.stream(numbers.weights()).filter(Double::isFinite).toArray();
        if (numbers.errors().length > 0
                || Arrays.stream(sorted).noneMatch(weight -> weight % 1 > 0)
                || Arrays.stream(sorted).anyMatch(weight -> weight > 100)) {
            return Optional.empty();
        }
        Arrays.sort(sorted);
        double most = sorted[sorted.length - 1];
        double median = sorted[(sorted.length - 1) / 2];
        if (median >= (most > 1 ? 70 : 0.7) && median != 1 && (areCosts || sorted[0] == 0)) {
            return Optional.of(
                    "the edges' numbers look like fidelities, but are taken as weights; say --costs fidelity or --costs weight");
        }
        return Optional.of(
                        "the edges' numbers look like error rates, but are taken as weights; say --costs error or --costs weight")
                .filter(any -> most <= 1 && median < 0.1 && (areCosts || most == 1));
    }

    /** A weight that is a unit or more above the cost lost to another listing of its edge. */
    private static boolean isRounded(Costs costs, EdgeNumbers numbers, int edge) {
        if (Double.isNaN(numbers.weights()[edge])) {
            return false;
        }
        BigDecimal excess = BigDecimal.valueOf(numbers.weights()[edge])
                .divide(costs.unit())
                .subtract(BigDecimal.valueOf(costs.at(numbers.ends()[2 * edge], numbers.ends()[2 * edge + 1])));
        return excess.signum() != 0 && excess.compareTo(BigDecimal.ONE) < 0;
    }

    /** Fidelities that are mostly far above 1 can only be in percent. */
    double[] asErrors(double[] weights) {
        double full = 2 * Arrays.stream(weights).filter(weight -> weight > 50).count() > weights.length ? 100 : 1;
        return Arrays.stream(weights)
                .map(weight -> this == FIDELITY ? 1 - weight / full : weight)
                .toArray();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
