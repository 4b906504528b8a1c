package org.tokenswap.io.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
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
        if (source == WEIGHT) {
            if (numbers.weights().length == 0) {
                throw new InvalidInputException("--costs weight: the edges have error rates, but no weights");
            }
            Costs costs = Costs.of(graph, names, numbers.ends(), numbers.weights());
            if (IntStream.range(0, numbers.weights().length).anyMatch(edge -> isRounded(costs, numbers, edge))) {
                warnings.accept(
                        "the costs are rounded to multiples of " + costs.unit().toPlainString()
                                + ", and 'optimal' speaks of those; whole numbers are never rounded");
            }
            return Optional.of(costs);
        }
        return Optional.of(Costs.ofErrors(
                graph, names, numbers.ends(), rated ? numbers.errors() : source.asErrors(numbers.weights())));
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

    double[] asErrors(double[] weights) {
        return Arrays.stream(weights)
                .map(weight -> this == FIDELITY ? 1 - weight : weight)
                .toArray();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
