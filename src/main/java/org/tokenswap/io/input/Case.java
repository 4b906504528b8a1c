package org.tokenswap.io.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tokenswap.graph.Placements;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.io.graph.EdgeNumbers;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.engine.Expectation;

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

    /** Gives the instance the costs that the input has, if any. */
    public Case priced(Optional<CostSource> source) {
        List<String> all = new ArrayList<>(warnings);
        NamedGraph read = NamedGraph.of(instance, numbers);
        NamedGraph named =
                source.map(meaning -> read.withWeightsAs(meaning, all::add)).orElse(read);
        Instance live = Placements.on(named.graph(), instance);
        Costs costs = CostSource.costs(named.graph(), named.labels(), named.numbers(), source, all::add)
                .orElse(null);
        return new Case(
                live.withName(instance.name()).withCosts(costs), named.numbers(), expected, format, tokenFormat, all);
    }
}
