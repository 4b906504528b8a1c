package org.tokenswap.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairDemand;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairSaturation;
import org.tokenswap.bound.PairTable;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PairPotential;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.approx.LeafByLeafSort;
import org.tokenswap.solver.approx.PairBeam;
import org.tokenswap.solver.schedule.Row;
import org.tokenswap.solver.schedule.Scheduler;
import org.tokenswap.testkit.TokenSwapArbitraries;

class HeuristicsTest {
    private static final Deadline NEVER = Deadline.never();

    @Provide
    Arbitrary<Instance> connected() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(7))
                .filter(instance -> instance.vertexCount() > 1);
    }

    private static List<Partition> partitions(Instance instance, int groupSize) {
        boolean anyLone = Arrays.stream(Groups.sizes(instance.target(), instance.colorCount()))
                .anyMatch(count -> count == 1);
        return IntStream.of(0, instance.vertexCount() - 1)
                .filter(pole -> anyLone)
                .mapToObj(pole -> Partition.around(instance, pole, groupSize, NEVER))
                .toList();
    }

    private static PairPotential pairs(Instance instance) {
        return saturated(Direction.forwards(instance), new PairProgram(instance).improve(1, NEVER));
    }

    private static PairPotential saturated(Direction direction, Evidence.Pairs pairs) {
        return new PairPotential(direction.instance(), PairSaturation.saturate(direction, pairs, NEVER));
    }

    /** Undoes the renumbering of colors in an instance that {@link #walk} shows. */
    private static int[] placementOf(Instance rest) {
        return IntStream.range(0, rest.vertexCount())
                .map(v -> Integer.parseInt(rest.colorLabels().text(rest.initial(v))))
                .toArray();
    }

    /** Takes random swaps of different colors, and shows each with the instance that is left after it. */
    private static void walk(Instance instance, long seed, BiConsumer<int[], Instance> step) {
        Random random = new Random(seed);
        int[] ends = instance.graph().edgeEnds();
        int[] colors = instance.initial();
        for (int i = 0; i < 15; i++) {
            int edge = random.nextInt(ends.length / 2);
            int[] swap = {edge, colors[ends[2 * edge]], colors[ends[2 * edge + 1]]};
            if (swap[1] != swap[2]) {
                IntArrays.swap(colors, ends[2 * edge], ends[2 * edge + 1]);
                step.accept(swap, Instance.of(instance.graph(), colors, instance.target()));
            }
        }
    }

    @Property
    void theIncrementalAssignmentEqualsAFreshOne(@ForAll("connected") Instance instance, @ForAll long seed) {
        MoveBound bound = new MoveBound(new SearchSpace(instance, NEVER), List.of());
        walk(instance, seed, (swap, rest) -> {
            int fresh = (int) PotentialBound.potentials(rest, NEVER).drop();
            assertThat(bound.trySwap(swap[0], swap[1], swap[2], fresh - 1)).isFalse();
            assertThat(bound.trySwap(swap[0], swap[1], swap[2], fresh)).isTrue();
            assertThat(bound.moves()).isEqualTo(fresh);
        });
    }

    @Property
    void patternDatabasesAreAdmissible(
            @ForAll("connected") Instance instance,
            @ForAll @IntRange(min = 1, max = 4) int groupSize,
            @ForAll long seed) {
        MoveBound bound = new MoveBound(new SearchSpace(instance, NEVER), partitions(instance, groupSize));
        walk(instance, seed, (swap, rest) -> {
            assertThat(bound.trySwap(
                            swap[0], swap[1], swap[2], 2 * Oracle.optimum(rest).orElseThrow()))
                    .isTrue();
        });
    }

    @Test
    void aPatternDatabaseOfAllTokensIsExact() {
        Instance instance = Oracle.shuffled("star:6", 6, 1);
        assertThat(new MoveBound(new SearchSpace(instance, NEVER), partitions(instance, 6)).moves())
                .isEqualTo(2 * Oracle.optimum(instance).orElseThrow());
    }

    @Property(tries = 100)
    void thePairPotentialIsAdmissibleAwayFromTheStartToo(
            @ForAll("connected") Instance given, @ForAll boolean backwards, @ForAll long seed) {
        Direction direction = Direction.both(given).get(backwards ? 1 : 0);
        Instance instance = direction.instance();
        PairTable table = new PairTable(instance, saturated(direction, new PairProgram(given).improve(1, NEVER)));
        int[] field = table.newField();
        table.fill(field, instance.initial());
        long[] excess = {-table.slack(0)};
        walk(instance, seed, (swap, rest) -> {
            excess[0] += table.change(field, swap[0], swap[1], swap[2]);
            table.advance(field, field, swap[0], swap[1], swap[2]);
            assertThat(excess[0])
                    .isEqualTo(table.excess(field, placementOf(rest)))
                    .isLessThanOrEqualTo(table.unit() * Oracle.optimum(rest).orElseThrow());
        });
    }

    @Property(tries = 100)
    void saturationNeverWeakensTheBoundInEitherDirection(@ForAll("connected") Instance instance) {
        Evidence.Pairs pairs = new PairProgram(instance).improve(1, NEVER);
        PairPotential before = new PairPotential(instance, pairs);
        for (Direction direction : Direction.both(instance)) {
            PairPotential after = saturated(direction, pairs);
            assertThat(after.maxDrop(1)).isLessThanOrEqualTo(before.maxDrop(1));
            assertThat(after.drop()).isGreaterThanOrEqualTo(before.drop());
            assertThat(after.lowerBound())
                    .isLessThanOrEqualTo(Oracle.optimum(instance).orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aPotentialAimedElsewhereIsAsGoodThereAsAFreshOne(int side) {
        Instance instance = Oracle.shuffled("grid:3x4", 12, 1);
        Direction direction = Direction.both(instance).get(side);
        int[] elsewhere = IntArrays.shuffle(direction.instance().initial(), new Random(7));
        Instance rest =
                Instance.of(instance.graph(), elsewhere, direction.instance().target());
        PairPotential fresh = saturated(Direction.forwards(rest), new PairProgram(rest).improve(2000, 1, NEVER));
        double wanted = (double) fresh.drop() / fresh.maxDrop(1);
        PairProgram program = new PairProgram(instance);
        DoubleSupplier boundThere = () -> {
            PairTable table =
                    new PairTable(direction.instance(), saturated(direction, program.improve(2000, 1, NEVER)));
            int[] field = table.newField();
            table.fill(field, elsewhere);
            return (double) table.excess(field, elsewhere) / table.unit();
        };
        assertThat(boundThere.getAsDouble()).isLessThan(wanted - 1);
        program.demand().moveStart(direction, List.of(new PairDemand.Visit(elsewhere, 1)), 1);
        assertThat(boundThere.getAsDouble()).isBetween(wanted - 0.3, wanted + 0.3);
    }

    @Test
    void saturationShrinksTheTreeAndANarrowSampleEstimatesIt() {
        Instance instance = Oracle.shuffled("grid:3x4", 12, 1);
        long length = Oracle.solve(instance, Method.SAT).length() + 2;
        Evidence.Pairs pairs = new PairProgram(instance).improve(1000, 1, NEVER);
        SearchSpace space = new SearchSpace(instance, NEVER);
        PairTable plain = new PairTable(instance, new PairPotential(instance, pairs));
        PairTable raised = new PairTable(instance, saturated(Direction.forwards(instance), pairs));
        double exact =
                TreeSample.of(space, raised, length, Integer.MAX_VALUE, NEVER).nodes();
        assertThat(TreeSample.of(space, raised, length, 500, NEVER).nodes()).isBetween(exact / 1.5, exact * 1.5);
        assertThat(TreeSample.of(space, plain, length, 500, NEVER).nodes()).isGreaterThan(5 * exact);
    }

    /** With no nodes to spend, the rounds tune until their patience ends; with a few, they search on the way. */
    @Property(tries = 40)
    void theRoundsMatchTheOracleWhateverTheyCanAfford(
            @ForAll("connected") Instance instance,
            @ForAll boolean anyNodes,
            @ForAll @IntRange(min = 1, max = 2) int threads) {
        Job job = Job.fresh(instance, Options.defaults().withThreads(threads));
        Scheduler.run(
                List.of(Row.shared("pairs", Method.SEARCH, () -> new PairRounds(true, anyNodes ? 1e-4 : 0))), job);
        assertThat(job.lower())
                .isEqualTo(job.upper())
                .isEqualTo(Oracle.optimum(instance).orElseThrow());
        assertThat(Replay.firstError(instance, job.bounds().best().orElseThrow()))
                .isEmpty();
    }

    @Property(tries = 100)
    void bothDirectionsGiveSolutionsOfTheInstanceAsGiven(@ForAll("connected") Instance instance) {
        Evidence.Pairs pairs = new PairProgram(instance).improve(1, NEVER);
        for (Direction direction : Direction.both(instance)) {
            PairTable table = new PairTable(direction.instance(), saturated(direction, pairs));
            Job job = Job.fresh(instance, Options.defaults().withThreads(1));
            LeafByLeafSort.start(job);
            PairBeam.follow(job, direction, table, 20);
            assertThat(Replay.firstError(instance, job.bounds().best().orElseThrow()))
                    .isEmpty();
            job = Job.fresh(instance, Options.defaults().withThreads(1));
            SearchSetup.plain(direction, NEVER)
                    .with(new Heuristics(List.of(), table))
                    .deepen(job, 20_000);
            assertThat(job.lower()).isLessThanOrEqualTo(Oracle.optimum(instance).orElseThrow());
            job.bounds()
                    .best()
                    .ifPresent(swaps ->
                            assertThat(Replay.firstError(instance, swaps)).isEmpty());
        }
    }

    @Test
    void withoutRoomForThePairProgramPatternDatabasesFinish() {
        Instance instance = Oracle.shuffled("path:13", 13, 3);
        Options options = Options.defaults().withMethod(Method.SEARCH).withMemoryLimit(1_000_000);
        assertThat(PairProgram.fits(instance, options)).isFalse();
        assertThat(TokenSwap.solve(instance, options))
                .hasToString(Oracle.solve(instance, Method.PATH).toString());
    }

    /** Sleep sets and transpositions are always on; a tiny table makes it forget, and threads split the tree. */
    @Property(tries = 400)
    void allRulesTogetherFindTheOptimumAndNothingShorter(
            @ForAll("connected") Instance instance,
            @ForAll boolean withPatterns,
            @ForAll boolean withPairs,
            @ForAll boolean tinyTable,
            @ForAll @IntRange(min = 1, max = 3) int threads) {
        Heuristics heuristics = new Heuristics(
                withPatterns ? partitions(instance, 3) : List.of(),
                withPairs ? new PairTable(instance, pairs(instance)) : null);
        SearchSpace space = new SearchSpace(instance, NEVER);
        int optimum = (int) Oracle.optimum(instance).orElseThrow();
        for (int length = Math.max(0, optimum - 1); length <= optimum; length++) {
            Optional<SwapSequence> found = new Iteration(length, threads, Iteration.UNLIMITED, NEVER)
                    .run(space, heuristics, tinyTable ? 2000 : 400_000);
            assertThat(found.isPresent()).isEqualTo(length == optimum);
            found.ifPresent(
                    swaps -> assertThat(Replay.firstError(instance, swaps)).isEmpty());
        }
    }

    @Property(tries = 500)
    void theSearchMatchesTheOracle(@ForAll("connected") Instance instance) {
        Oracle.assertExact(instance, Method.SEARCH);
    }

    @Property(tries = 30)
    void sleepSetsMaySpanSeveralWords(@ForAll long seed) {
        Instance instance = Oracle.shuffled("complete:13", 5, seed);
        assertThat(Oracle.solve(instance, Method.SEARCH))
                .hasToString(Oracle.solve(instance, Method.ILP).toString());
    }

    @Property(tries = 8)
    void hardPathsClimbTheWholeLadder(@ForAll long seed) {
        Instance instance = Oracle.shuffled("path:14", 14, seed);
        assertThat(Oracle.solve(instance, Method.SEARCH))
                .hasToString(Oracle.solve(instance, Method.PATH).toString());
    }

    @Test
    void aLeafThatIsRightMayHaveToMove() {
        Instance instance = TokenSwap.read(Path.of("instances/happy-leaf.json")).get(0);
        assertThat(TokenSwap.solve(instance)).hasToString("optimal, length 34, lower bound 34");
    }

    @Test
    void oneThreadGivesTheSameSwapsEveryTime() {
        Instance instance = Oracle.shuffled("heavy-hex:3", 19, 4);
        Options options = Options.defaults()
                .withThreads(1)
                .withMaxSwaps(TokenSwap.solve(instance, Options.defaults().withMethod(Method.APPROX))
                        .length());
        assertThat(TokenSwap.solve(instance, options).swaps().toArray())
                .isEqualTo(TokenSwap.solve(instance, options).swaps().toArray());
        Instance grid = Oracle.shuffled("grid:4x4", 16, 4);
        assertThat(TokenSwap.solve(grid, Options.defaults().withThreads(1))
                        .swaps()
                        .toArray())
                .isEqualTo(TokenSwap.solve(grid, Options.defaults().withThreads(1))
                        .swaps()
                        .toArray());
    }

    @Property(tries = 300)
    void allRulesTogetherFindTheLeastCostAndNothingCheaper(
            @ForAll("connected") Instance given,
            @ForAll long seed,
            @ForAll boolean withPairs,
            @ForAll @IntRange(min = 1, max = 2) int threads) {
        Instance instance = Oracle.priced(given, seed);
        long optimum = Oracle.cheapest(instance);
        PairPotential pairs = withPairs ? pairs(instance) : null;
        Assume.that(pairs == null || pairs.fitsSearch(optimum));
        Heuristics heuristics = new Heuristics(List.of(), pairs == null ? null : new PairTable(instance, pairs));
        for (long limit = Math.max(0, optimum - 1); limit <= optimum; limit++) {
            assertThat(new Iteration(limit, threads, Iteration.UNLIMITED, NEVER)
                            .run(new SearchSpace(instance, NEVER), heuristics, 400_000)
                            .map(swaps -> Prices.of(instance, swaps)))
                    .isEqualTo(limit == optimum ? Optional.of(optimum) : Optional.empty());
        }
    }
}
