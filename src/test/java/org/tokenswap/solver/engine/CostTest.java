package org.tokenswap.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairSaturation;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PairPotential;
import org.tokenswap.testkit.TokenSwapArbitraries;

class CostTest {
    private static final Options BY_COST = Options.defaults().withObjective(Objective.COST);

    @Provide
    Arbitrary<Instance> feasible() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.graphs(6));
    }

    @Provide
    Arbitrary<Instance> twoColors() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(10), 2);
    }

    @Provide
    Arbitrary<Instance> connected() {
        return Oracle.connected(7);
    }

    @Property(tries = 250)
    void everyMethodEqualsDijkstra(@ForAll("feasible") Instance given, @ForAll long seed) {
        assertAllAgree(Oracle.priced(given, seed), EnumSet.allOf(Method.class));
    }

    @Property
    void soDoTheMethodsForTwoColors(@ForAll("twoColors") Instance given, @ForAll long seed) {
        assertAllAgree(Oracle.priced(given, seed), EnumSet.of(Method.FLOW, Method.TREE, Method.SEARCH));
    }

    private static void assertAllAgree(Instance instance, Set<Method> methods) {
        long optimum = Oracle.cheapest(instance);
        for (Method method : methods) {
            if (Solvers.objection(method, Objective.COST, Component.withEdges(instance))
                    .isEmpty()) {
                Result result = Engine.solveUnaided(instance, BY_COST.withMethod(method));
                assertThat(optimum)
                        .as("%s", method)
                        .isBetween(result.lowerBound(), result.cost().orElseThrow());
                assertThat(method == Method.APPROX || result.status() == Status.OPTIMAL)
                        .as("%s", method)
                        .isTrue();
                assertThat(Prices.of(instance, result.swaps()))
                        .isEqualTo(result.cost().orElseThrow());
            }
        }
    }

    @Property
    void equalCostsGiveTheLengthAndScalingScales(
            @ForAll("feasible") Instance instance,
            @ForAll @IntRange(min = 1, max = 9999) int factor,
            @ForAll long seed) {
        Instance equal = Prices.with(
                instance,
                Arrays.stream(Prices.byEdge(instance)).map(one -> factor).toArray());
        assertThat(TokenSwap.solve(equal, BY_COST).cost())
                .hasValue(factor * Oracle.optimum(instance).orElseThrow());
        Instance priced = Oracle.pricedAlike(instance, seed);
        Instance scaled = Prices.with(
                instance,
                Arrays.stream(Prices.byEdge(priced))
                        .map(price -> factor * price)
                        .toArray());
        assertThat(TokenSwap.solve(scaled, BY_COST).cost()).hasValue(factor * Oracle.cheapest(priced));
        assertThat(TokenSwap.solve(priced).length())
                .isEqualTo(Oracle.optimum(instance).orElseThrow());
    }

    @Property(tries = 100)
    void thePairPotentialIsABoundWithCosts(@ForAll("connected") Instance given, @ForAll long seed) {
        Instance instance = Oracle.priced(given, seed);
        Evidence.Pairs pairs = new PairProgram(instance).improve(300, 1, Deadline.never());
        for (Direction direction : Direction.both(instance)) {
            assertThat(new PairPotential(
                                    direction.instance(), PairSaturation.saturate(direction, pairs, Deadline.never()))
                            .lowerBound())
                    .isLessThanOrEqualTo(Oracle.cheapest(instance));
        }
    }

    @ParameterizedTest
    @CsvSource({"3,7,1,3", "0.25,1.5,0.01,25", "0.333333333333,1,0.000001,333333", "1e-12,3e-12,0.000000000001,1"})
    void costsBecomeWholeUnits(double first, double second, BigDecimal unit, long units) {
        Costs costs = Costs.of(Graph.parse("path:3"), Labels.range(3), new int[] {0, 1, 2, 1, 1, 0}, new double[] {
            2 * first, second, first
        });
        assertThat(costs.unit()).isEqualByComparingTo(unit);
        assertThat(costs.at(1, 0)).isEqualTo(units);
    }

    @Test
    void aSwapIsThreeGatesAndAPerfectOneCostsTheLeast() {
        Costs costs =
                Costs.ofErrors(Graph.parse("path:3"), Labels.range(3), new int[] {0, 1, 1, 2}, new double[] {0.01, 0});
        assertThat(List.of(costs.at(0, 1), costs.at(1, 2))).containsExactly(30_151L, 1L);
        assertThat(costs.success(SwapSequence.of(0, 1, 1, 2)).orElseThrow()).isBetween(0.9702989, 0.9702991);
    }

    /** The stop comes from the first call of the SAT solver, which is within the search for the depth. */
    @Test
    void aRunStoppedBeforeItsSecondStageStillBoundsThePrice(@TempDir Path folder) {
        Path called = folder.resolve("called");
        Instance reversal = Instance.of(
                Graph.parse("path:14"),
                IntStream.range(0, 14).toArray(),
                IntStream.range(0, 14).map(v -> 13 - v).toArray());
        Options options = Options.defaults()
                .withObjective(Objective.DEPTH_LENGTH)
                .withSatSolver("touch '" + called + "'; sleep 60; :")
                .withStop(() -> Files.exists(called));
        // At least half of the tokens' total distance, and at most the inversions.
        assertThat(TokenSwap.solve(reversal, options).secondLowerBound().orElseThrow())
                .isBetween(49L, 91L);
    }
}
