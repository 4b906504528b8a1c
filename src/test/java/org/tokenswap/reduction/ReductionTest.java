package org.tokenswap.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.Oracle;
import org.tokenswap.generate.Generators;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Options;
import org.tokenswap.model.SwapSequence;

class ReductionTest {
    private static Arbitrary<TripleSystem> systems(int maxSize) {
        return Arbitraries.integers()
                .between(1, maxSize)
                .flatMap(m -> Arbitraries.integers()
                        .between(0, m * m * m - 1)
                        .withDistribution(RandomDistribution.uniform())
                        .list()
                        .uniqueElements()
                        .ofMaxSize(Math.min(m * m * m, 3 * m))
                        .withSizeDistribution(RandomDistribution.uniform())
                        .map(codes -> new TripleSystem(
                                Collections.nCopies(3, Labels.range(m)),
                                codes.stream()
                                        .map(code -> new int[] {code % m, code / m % m, code / m / m})
                                        .toList())));
    }

    @Provide
    Arbitrary<TripleSystem> small() {
        return systems(4);
    }

    @Provide
    Arbitrary<TripleSystem> tiny() {
        return systems(2);
    }

    @Property(tries = 400)
    void satAndExactCoverAgreeInBothDirections(
            @ForAll("small") TripleSystem system, @ForAll @IntRange(min = 3, max = 5) int colors) {
        Equivalence equivalence = Equivalence.check(Reduction.of(system, colors), Options.defaults(), Optional.empty());
        Statistics.collect(equivalence.sat().matchable().orElseThrow());
        Statistics.coverage(coverage ->
                List.of(true, false).forEach(answer -> coverage.check(answer).percentage(share -> share > 15)));
        assertThat(equivalence.agree()).contains(true);
    }

    @Property(tries = 100)
    void theOptimumIs3mExactlyWithAMatching(@ForAll("tiny") TripleSystem system) {
        long optimum = Oracle.optimum(Reduction.of(system, 3).instance()).orElse(Long.MAX_VALUE);
        assertThat(optimum).isGreaterThanOrEqualTo(3L * system.size());
        assertThat(optimum == 3L * system.size())
                .isEqualTo(ExactCover.solve(system, Deadline.never()).isPresent());
    }

    @Property
    void theGraphKeepsTheInputsStructure(
            @ForAll("small") TripleSystem system, @ForAll @IntRange(min = 3, max = 6) int colors) {
        SimpleGraph<String, DefaultEdge> incidence = new SimpleGraph<>(DefaultEdge.class);
        for (int[] triple : system.triples()) {
            IntStream.range(0, 3)
                    .forEach(axis ->
                            Graphs.addEdgeWithVertices(incidence, Arrays.toString(triple), axis + ":" + triple[axis]));
        }
        Instance instance = Reduction.of(system, colors).instance();
        SimpleGraph<String, DefaultEdge> reduced = new SimpleGraph<>(DefaultEdge.class);
        SwapSequence.of(instance.graph().edgeEnds())
                .forEach((u, v) -> Graphs.addEdgeWithVertices(reduced, "v" + u, "v" + v));
        assertThat(instance.colorCount()).isEqualTo(colors);
        assertThat(GraphTests.isBipartite(reduced)).isTrue();
        assertThat(GraphTests.isPlanar(reduced)).isEqualTo(GraphTests.isPlanar(incidence));
        List<Integer> degrees =
                incidence.vertexSet().stream().map(incidence::degreeOf).toList();
        if (degrees.stream().allMatch(degree -> degree <= 3)
                && (colors == 3 || degrees.stream().anyMatch(degree -> degree < 3))) {
            assertThat(reduced.vertexSet()).allMatch(v -> reduced.degreeOf(v) <= 3);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aMatchingIsFoundWhereOnlyShallowFormulasFit(int threads) {
        Reduction reduction = Reduction.of(Generators.triples(40, 80, true, new Random(1)), 3);
        assertThat(reduction
                        .matchingBySat(Options.defaults().withThreads(threads).withMemoryLimit(10 << 20))
                        .orElseThrow())
                .hasSize(40);
    }

    @Test
    void falseAnswersAreCaught() {
        Reduction reduction = Reduction.of(
                new TripleSystem(
                        Collections.nCopies(3, Labels.range(2)),
                        List.of(new int[] {0, 0, 0}, new int[] {1, 1, 1}, new int[] {1, 0, 1})),
                3);
        Equivalence.Side right = Equivalence.Side.of("a", () -> Optional.of(List.of(0, 1)));
        for (Optional<List<Integer>> wrong : List.<Optional<List<Integer>>>of(
                Optional.empty(), Optional.of(List.of(0, 2)), Optional.of(List.of(0)))) {
            assertThat(Equivalence.compare(reduction, right, Equivalence.Side.of("b", () -> wrong), Optional.empty())
                            .agree())
                    .contains(false);
        }
        assertThat(Equivalence.check(reduction, Options.defaults(), Optional.of(false))
                        .agree())
                .contains(false);
        assertThat(Equivalence.check(reduction, Options.defaults().withTimeLimit(Duration.ZERO), Optional.empty())
                        .agree())
                .isEmpty();
    }
}
