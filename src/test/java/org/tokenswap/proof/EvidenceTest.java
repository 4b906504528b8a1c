package org.tokenswap.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.Oracle;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairSaturation;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.encoding.TypeSequences;
import org.tokenswap.graph.PairGraph;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.testkit.TokenSwapArbitraries;

/** Each kind of evidence, honest or arbitrary, against breadth-first search. */
class EvidenceTest {
    @Provide
    Arbitrary<Instance> connected() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(6));
    }

    @Provide
    Arbitrary<Instance> paths() {
        return Oracle.family("path", 1, 8);
    }

    @Property
    void inversionsAreTheOptimumOfAPath(@ForAll("paths") Instance instance) {
        assertThat(PathChecker.inversions(instance))
                .isEqualTo(Oracle.optimum(instance).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cycle:5", "star:4"})
    void inversionsProveNothingElsewhere(String spec) {
        assertThatThrownBy(() -> PathChecker.inversions(Oracle.shuffled(spec, 3, 1)))
                .hasMessageContaining("paths only");
    }

    @Property(tries = 100)
    void theOptimizedPairPotentialIsABound(@ForAll("connected") Instance instance) {
        PairProgram program = new PairProgram(instance);
        for (int round = 0; round < 4; round++) {
            assertThat(new PairPotential(instance, program.improve(1, Deadline.never())).lowerBound())
                    .isLessThanOrEqualTo(Oracle.optimum(instance).orElseThrow());
        }
    }

    /** The limit on the drop is all that soundness rests on, and for three vertices it has no slack. */
    @Property(tries = 500)
    void noSwapLowersAnyPairPotentialByMoreThanItsLimit(@ForAll("connected") Instance instance, @ForAll long seed) {
        Random random = new Random(seed);
        int colors = instance.colorCount();
        int[] ends = instance.graph().edgeEnds();
        int range = random.nextBoolean() ? Integer.MAX_VALUE : 5;
        int prices = random.nextBoolean() ? range : 1;
        Evidence.Pairs tables = new Evidence.Pairs(
                IntStream.range(0, instance.vertexCount() * colors)
                        .mapToObj(i -> random.ints(i, -range, range).toArray())
                        .toArray(int[][]::new),
                Arrays.stream(ends)
                        .mapToObj(end -> random.ints((long) colors * colors, 1 - prices, prices)
                                .toArray())
                        .toArray(int[][]::new));
        long limit = new PairPotential(instance, tables).maxDrop(1);
        int[] placement = instance.initial();
        PairPotential potential = new PairPotential(instance, tables);
        for (int step = 0; step < 200 && ends.length > 0; step++) {
            long before = sum(potential, placement);
            int end = random.nextInt(ends.length);
            IntArrays.swap(placement, ends[end], ends[end ^ 1]);
            assertThat(before - sum(potential, placement)).isLessThanOrEqualTo(limit);
        }
        assertThat(potential.drop()).isEqualTo(sum(potential, instance.initial()) - sum(potential, instance.target()));
    }

    private static long sum(PairPotential potential, int[] colors) {
        return IntStream.range(0, colors.length)
                .mapToLong(u -> IntStream.range(0, u)
                        .mapToLong(w -> potential.at(w, colors[w], u, colors[u]))
                        .sum())
                .sum();
    }

    @Property(tries = 500)
    void anyWeightsThatPassAreABound(@ForAll long seed) {
        Instance instance = Oracle.shuffled("complete:8", 4, seed);
        VertexTypes types = new VertexTypes(instance);
        PairGraph pairs = types.pairs();
        long[] weights = new Random(seed).longs(pairs.arcCount(), 0, 5).toArray();
        PackingTree tree = new PackingTree.Weights(
                4,
                IntStream.range(0, weights.length)
                        .mapToObj(arc -> new PackingTree.Weight(pairs.from(arc), pairs.to(arc), weights[arc]))
                        .toList());
        boolean covers = TypeSequences.all(pairs, 1000).orElseThrow().stream()
                .allMatch(cycle ->
                        Arrays.stream(cycle).mapToLong(arc -> weights[arc]).sum() >= 4);
        if (covers) {
            assertThat(types.swapsFor(PackingChecker.maxCycles(pairs, tree)))
                    .isLessThanOrEqualTo(Oracle.optimum(instance).orElseThrow());
        } else {
            assertThatThrownBy(() -> PackingChecker.maxCycles(pairs, tree)).hasMessageContaining("miss a cycle");
        }
    }

    @Test
    void aSplitCountsTheCycleThatItCloses() {
        PairGraph pairs = new VertexTypes(
                        Instance.of(Graph.parse("complete:4"), new int[] {0, 0, 1, 1}, new int[] {1, 1, 0, 0}))
                .pairs();
        PackingTree rest = new PackingTree.Weights(1, List.of(new PackingTree.Weight(0, 1, 1)));
        assertThat(PackingChecker.maxCycles(pairs, new PackingTree.Split(0, 1, Map.of(0, rest))))
                .isEqualTo(2);
    }

    @Property
    void aPotentialThatJumpsIsRejected(@ForAll("connected") Instance instance, @ForAll long seed) {
        int[] row = new Random(seed).ints(instance.vertexCount(), -1, 2).toArray();
        int[][] rows = new int[instance.colorCount()][0];
        rows[rows.length - 1] = row;
        int[] ends = instance.graph().edgeEnds();
        if (IntStream.range(0, ends.length).anyMatch(i -> row[ends[i]] - row[ends[i ^ 1]] > 1)) {
            assertThatThrownBy(() -> Potentials.of(instance, rows)).hasMessageContaining("jumps by 2");
        } else {
            assertThat(Potentials.of(instance, rows).lowerBound(instance))
                    .isLessThanOrEqualTo(Oracle.optimum(instance).orElseThrow());
        }
    }

    @Provide
    Arbitrary<Instance> pricedOrNot() {
        return Oracle.pricedOrNot(7);
    }

    @Provide
    Arbitrary<Instance> stars() {
        return Oracle.family("star", 1, 8);
    }

    @Property
    void toursAreTheOptimumOfAStar(@ForAll("stars") Instance instance) {
        assertThat(StarChecker.swaps(instance))
                .isEqualTo(Oracle.optimum(instance).orElseThrow());
    }

    /** Under honest or arbitrary pair potentials, from either end. */
    @Property(tries = 400)
    void theSearchRefutesAllBelowTheOptimumAndNeverTheOptimum(
            @ForAll("pricedOrNot") Instance instance,
            @ForAll boolean backwards,
            @ForAll @IntRange(max = 2) int style,
            @ForAll long seed) {
        Direction direction = Direction.both(instance).get(backwards ? 1 : 0);
        Evidence.Pairs pairs = style == 0
                ? null
                : PairSaturation.saturate(
                        direction, new PairProgram(instance).improve(1, Deadline.never()), Deadline.never());
        Random random = new Random(seed);
        if (style == 2) {
            Stream.of(pairs.values()).forEach(row -> Arrays.setAll(row, i -> row[i] + random.nextInt(2000)));
        }
        long optimum = Oracle.cheapest(instance);
        LongFunction<Evidence.Search> within = price ->
                new Evidence.Search(backwards, new long[instance.colorCount()][0], pairs, price, Long.MAX_VALUE);
        Assume.that(pairs == null || new PairPotential(direction.instance(), pairs).fitsSearch(optimum));
        assertThatThrownBy(() -> SearchChecker.refute(instance, within.apply(optimum), () -> {}))
                .hasMessageContaining("finds a solution");
        if (optimum > 0) {
            long nodes = SearchChecker.refute(instance, within.apply(optimum - 1), () -> {});
            assertThat(SearchChecker.refute(instance, within.apply(optimum - 1).within(nodes), () -> {}))
                    .isEqualTo(nodes);
            assertThatThrownBy(() -> SearchChecker.refute(
                            instance, within.apply(optimum - 1).within(nodes - 1), () -> {}))
                    .hasMessageContaining("larger than");
        }
    }

    /** These have two words of edges, or solutions long enough to be dealt to the lanes. */
    @ParameterizedTest
    @CsvSource({"complete:12,4,ILP", "path:12,12,PATH", "cycle:17,17,CYCLE", "star:20,5,STAR"})
    void theSearchFindsTheOptimumOfLargerGraphs(String spec, int colors, Method method) {
        Instance instance = Oracle.renumbered(Oracle.shuffled(spec, colors, 2), 3);
        Evidence.Pairs pairs = PairSaturation.saturate(
                Direction.forwards(instance),
                new PairProgram(instance).improve(1500, 1, Deadline.never()),
                Deadline.never());
        Evidence.Search search = new Evidence.Search(
                false,
                new long[colors][0],
                pairs,
                Oracle.solve(instance, method).length(),
                Long.MAX_VALUE);
        assertThatThrownBy(() -> SearchChecker.refute(instance, search, () -> {}))
                .hasMessageContaining("finds a solution");
    }
}
