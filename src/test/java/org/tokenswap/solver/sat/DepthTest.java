package org.tokenswap.solver.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.bound.DepthBounds;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.encoding.Formula;
import org.tokenswap.generate.Generators;
import org.tokenswap.generate.Planted;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.DepthChecker;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.Rejection;
import org.tokenswap.solver.engine.Engine;
import org.tokenswap.testkit.TokenSwapArbitraries;

class DepthTest {
    @Provide
    Arbitrary<Instance> feasible() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.graphs(6));
    }

    /** Breadth-first search in which a step is any set of disjoint swaps. */
    private static int fewestRounds(Instance instance) {
        Set<IntArrayList> reached = Set.of(new IntArrayList(instance.initial()));
        int rounds = 0;
        for (; !reached.contains(new IntArrayList(instance.target())); rounds++) {
            Set<IntArrayList> next = new HashSet<>();
            reached.forEach(placement -> addRounds(instance.graph().edgeEnds(), 0, 0, placement.toIntArray(), next));
            reached = next;
        }
        return rounds;
    }

    private static void addRounds(int[] ends, int from, int busy, int[] colors, Set<IntArrayList> results) {
        results.add(new IntArrayList(colors));
        for (int i = from; i < ends.length; i += 2) {
            int touched = (1 << ends[i]) | (1 << ends[i + 1]);
            if ((busy & touched) == 0) {
                int[] after = colors.clone();
                IntArrays.swap(after, ends[i], ends[i + 1]);
                addRounds(ends, i + 2, busy | touched, after, results);
            }
        }
    }

    @Property(tries = 300)
    void depthMatchesItsOwnOracle(
            @ForAll("feasible") Instance instance, @ForAll boolean aided, @ForAll("exact") Method method) {
        Options options = Options.defaults().withObjective(Objective.DEPTH).withMethod(method);
        Result result = aided ? Engine.solve(instance, options) : Engine.solveUnaided(instance, options);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.layers()).hasSize(fewestRounds(instance)).hasSize((int) result.lowerBound());
        assertThat(result.layers())
                .allSatisfy(layer -> assertThat(layer.toArray()).doesNotHaveDuplicates());
        assertThat(result.layers().stream()
                        .flatMapToInt(layer -> Arrays.stream(layer.toArray()))
                        .toArray())
                .isEqualTo(result.swaps().toArray());
    }

    @Test
    void theFewestRoundsCanTakeMoreThanTheFewestSwaps() {
        // Two tokens cross at vertex 1. Taking turns there needs four swaps and rounds; a detour, five swaps in three
        // rounds.
        Graph graph = Graph.of(7, 0, 1, 1, 2, 3, 1, 1, 4, 0, 5, 5, 6, 6, 2);
        Instance crossing = Instance.ofMapping(graph, Map.of(0, 2, 3, 4));
        assertThat(TokenSwap.solve(crossing, Options.defaults().withObjective(Objective.DEPTH))
                        .layers())
                .hasSize(3);
        assertThat(TokenSwap.solve(crossing).layers()).hasSize(4);
    }

    @Provide
    Arbitrary<Method> exact() {
        return Arbitraries.of(Method.AUTO, Method.SAT, Method.BFS);
    }

    @Provide
    Arbitrary<Instance> connected() {
        return Oracle.connected(7);
    }

    @Property(tries = 400)
    void theSecondObjectiveMatchesTheOracle(
            @ForAll("feasible") Instance given,
            @ForAll("exact") Method method,
            @ForAll boolean withCosts,
            @ForAll long seed) {
        Instance instance = withCosts ? Oracle.priced(given, seed) : given;
        SwapSequence best = Oracle.shallowest(instance);
        Result result = Engine.solve(
                instance,
                Options.defaults()
                        .withMethod(method)
                        .withObjective(withCosts ? Objective.DEPTH_COST : Objective.DEPTH_LENGTH));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.depth()).isEqualTo(Layers.depth(best));
        assertThat(Prices.of(instance, result.swaps()))
                .isEqualTo(Prices.of(instance, best))
                .isEqualTo(result.secondLowerBound().orElseThrow());
    }

    @Test
    void aShallowComponentUsesTheRoundsOfADeepOne() {
        Graph graph = Graph.of(12, 0, 1, 1, 2, 3, 1, 1, 4, 0, 5, 5, 6, 6, 2, 7, 8, 8, 9, 9, 10, 10, 11);
        Result result = TokenSwap.solve(
                Instance.ofMapping(graph, Map.of(0, 2, 3, 4, 7, 11)),
                Options.defaults().withObjective(Objective.DEPTH_LENGTH));
        assertThat(List.of(result.status(), result.depth(), result.length())).containsExactly(Status.OPTIMAL, 4L, 8L);
    }

    @Property(tries = 300)
    void theFormulaHasAModelExactlyFromTheOptimumOn(@ForAll("connected") Instance instance) {
        long depth = Layers.depth(Oracle.shallowest(instance));
        for (long rounds = Math.max(0, depth - 1); rounds <= depth + 2; rounds++) {
            Formula formula =
                    DepthEncoding.of(instance, rounds, Cnf.MAX_CLAUSES).formula();
            Optional<SwapSequence> swaps =
                    Sat4jBackend.solve(formula.cnf(), Deadline.never()).map(formula::decode);
            assertThat(swaps.isPresent()).isEqualTo(rounds >= depth);
            swaps.ifPresent(
                    found -> assertThat(Replay.firstError(instance, found)).isEmpty());
        }
    }

    @Property(tries = 500)
    void theCheapBoundsAndAnyForgeryOfThemHold(@ForAll("connected") Instance instance, @ForAll long seed) {
        long depth = Layers.depth(Oracle.shallowest(instance));
        DepthBounds.forEach(
                instance,
                Deadline.never(),
                (evidence, bound) -> assertThat(bound).isLessThanOrEqualTo(depth));
        int[] vertices = new Random(seed).ints(3, 0, instance.vertexCount()).toArray();
        assertThat(DepthChecker.bound(instance, new Evidence.Cut(vertices))).isLessThanOrEqualTo(depth);
        if (Arrays.stream(vertices).map(instance::initial).distinct().count() == 1) {
            assertThat(DepthChecker.bound(instance, new Evidence.Reach(vertices)))
                    .isLessThanOrEqualTo(depth);
        } else {
            assertThatThrownBy(() -> DepthChecker.bound(instance, new Evidence.Reach(vertices)))
                    .isInstanceOf(Rejection.class);
        }
    }

    @Test
    void repeatedColorsGetBoundsBeyondTheNearestTarget() {
        // Each token has a target beside it, but one of them must go on to the far end.
        Instance path = Instance.of(
                Graph.parse("path:8"), new int[] {1, 0, 1, 0, 0, 0, 0, 0}, new int[] {0, 1, 0, 0, 0, 0, 0, 1});
        // Three tokens each way over one bridge, all two edges from a target.
        Instance bridge = Instance.of(
                Graph.of(10, 0, 4, 1, 4, 2, 4, 3, 4, 4, 5, 5, 6, 5, 7, 5, 8, 5, 9),
                Generators.blocks(10, 2),
                IntArrays.reverse(Generators.blocks(10, 2)));
        for (Instance instance : List.of(path, bridge)) {
            LongArrayList bounds = new LongArrayList();
            DepthBounds.forEach(instance, Deadline.never(), (evidence, bound) -> bounds.add(bound));
            assertThat(bounds.longStream().max()).hasValue(5);
        }
    }

    @Property(tries = 6)
    void aPlantedDepthIsFoundOnADevice(@ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int threads) {
        Planted planted = Planted.of(Planted.Kind.SPRINT, Oracle.shuffled("heavy-hex:3", 1, 1), 6, new Random(seed));
        Result result = TokenSwap.solve(
                planted.instance(),
                Options.defaults().withObjective(Objective.DEPTH).withThreads(threads));
        assertThat(List.of(result.status(), result.depth())).containsExactly(Status.OPTIMAL, planted.optimum());
    }

    @Test
    void oneThreadGivesTheSameScheduleEveryTime() {
        Instance instance = Oracle.shuffled("grid:5x5", 25, 3);
        Options options = Options.defaults().withObjective(Objective.DEPTH).withThreads(1);
        assertThat(TokenSwap.solve(instance, options).swaps().toArray())
                .isEqualTo(TokenSwap.solve(instance, options).swaps().toArray());
    }
}
