package org.tokenswap.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Placements;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.io.graph.EdgeNumbers;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.crosscheck.Expectation;

/**
 * An instance as the input gives it.
 *
 * @param numbers what the input says of the edges
 * @param expected the answer that a file expects
 * @param tokenFormat empty where the input has a graph alone, and all vertices are blank
 */
public record Case(
        Instance instance,
        EdgeNumbers numbers,
        Expectation expected,
        String format,
        String tokenFormat,
        List<String> warnings) {
    /** Wraps an instance that was not read from anywhere. */
    public static Case of(Instance instance) {
        return new Case(instance, EdgeNumbers.NONE, Expectation.NONE, "instance", "instance", List.of());
    }

    public static Case of(String name, Reading<NamedGraph> graph, Reading<Instance> tokens) {
        return new Case(
                tokens.value().withName(name),
                graph.value().numbers(),
                Expectation.NONE,
                graph.format(),
                tokens.format(),
                Stream.concat(graph.warnings().stream(), tokens.warnings().stream())
                        .toList());
    }

    public static Case withoutTokens(String name, Reading<NamedGraph> graph) {
        return of(name, graph, new Reading<>("", blank(graph.value()), List.of()));
    }

    static Instance blank(NamedGraph graph) {
        return Instance.ofMapping(graph.graph(), graph.labels(), Map.of());
    }

    public boolean hasTokens() {
        return !tokenFormat.isEmpty();
    }

    /** Takes the edges' numbers as the user says, which may show couplers to be dead. */
    public Case withWeightsAs(Optional<CostSource> source, boolean areCosts, boolean keepsDead) {
        List<String> all = new ArrayList<>(warnings);
        CostSource.doubt(numbers, areCosts).filter(any -> source.isEmpty()).ifPresent(all::add);
        NamedGraph named =
                NamedGraph.of(instance, numbers).withWeightsAs(source.orElse(CostSource.WEIGHT), keepsDead, all::add);
        Instance live = named.graph().equals(instance.graph())
                ? instance
                : Placements.on(named.graph(), instance).withName(instance.name());
        return new Case(live, named.numbers(), expected, format, tokenFormat, all);
    }

    /** Gives the instance the costs that the input has, if any. */
    public Case priced(Optional<CostSource> source) {
        List<String> all = new ArrayList<>(warnings);
        Costs costs = CostSource.costs(instance.graph(), instance.vertexLabels(), numbers, source, all::add)
                .orElse(null);
        return new Case(instance.withCosts(costs), numbers, expected, format, tokenFormat, all);
    }

    /** Says so where only the dead couplers that were left out make the instance infeasible. */
    public Optional<String> blameOnDeadCouplers() {
        if (numbers.deadEnds().length == 0 || Imbalance.find(instance).isEmpty()) {
            return Optional.empty();
        }
        int[] ends = IntStream.concat(Arrays.stream(instance.graph().edgeEnds()), Arrays.stream(numbers.deadEnds()))
                .toArray();
        return Optional.of("a token would have to cross a dead coupler; --keep-dead allows that")
                .filter(any -> Imbalance.find(Placements.on(Graph.of(instance.vertexCount(), ends), instance))
                        .isEmpty());
    }
}
