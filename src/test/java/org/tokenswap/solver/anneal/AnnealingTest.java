package org.tokenswap.solver.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.graph.Layers;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.approx.HappySwaps;
import org.tokenswap.solver.approx.LeafByLeafSort;
import org.tokenswap.solver.bounds.QuickBounds;

/** Local searches prove nothing, but whatever they offer must be a solution, and on small instances they should find the best. */
class AnnealingTest {
    @Provide
    Arbitrary<Instance> pricedOrNot() {
        return Oracle.pricedOrNot(7);
    }

    private static Job started(Instance instance, Aim aim) {
        Job job = Job.fresh(instance, Options.defaults().withThreads(1)).aside(aim);
        LeafByLeafSort.start(job);
        return job;
    }

    @Property(tries = 400)
    void everyRunEndsInASolution(@ForAll("pricedOrNot") Instance instance, @ForAll long seed) {
        Job job = started(instance, Aim.PRICE);
        AnnealingTables tables = AnnealingTables.of(job);
        List<SwapSequence> results =
                new ArrayList<>(List.of(PriceAnnealer.run(tables, job, job.best(), 3000, new FastRandom(seed))));
        if (Rerouter.applies(instance)) {
            results.add(Rerouter.run(tables, job, job.best(), 10_000, new FastRandom(seed)));
        }
        results.add(job.best());
        assertThat(results)
                .allSatisfy(
                        swaps -> assertThat(Replay.firstError(instance, swaps)).isEmpty());
        assertThat(job.upper()).isGreaterThanOrEqualTo(Oracle.cheapest(instance));
    }

    @Property
    void aCappedRunStaysWithinItsDepth(@ForAll("pricedOrNot") Instance instance) {
        long depth = started(instance, Aim.DEPTH).upper();
        Job job = started(instance, Aim.priceWithin(depth));
        Assume.that(depth > 0);
        new PriceImprover().run(job, 1000);
        assertThat(Replay.firstError(instance, job.best())).isEmpty();
        assertThat(Layers.depth(job.best())).isLessThanOrEqualTo(depth);
    }

    @Property
    void growthReachesTheOptimum(@ForAll("pricedOrNot") Instance instance) {
        Job job = started(instance, Aim.DEPTH);
        job.raise(Layers.depth(Oracle.shallowest(instance)));
        Growth improver = new Growth();
        for (int attempts = 0; attempts < 30 && !job.isSettled(); attempts++) {
            improver.work(job);
        }
        assertThat(job.isSettled()).isTrue();
        assertThat(Replay.firstError(instance, job.best())).isEmpty();
    }

    @Test
    void needlessSwapsAreRemoved() {
        Instance instance = Instance.of(
                Graph.parse("path:8"), new int[] {0, 1, 2, 3, 4, 5, 6, 6}, new int[] {1, 2, 3, 0, 4, 5, 6, 6});
        Job job = Job.fresh(instance, Options.defaults().withObjective(Objective.DEPTH));
        job.offer(SwapSequence.of(0, 1, 4, 5, 6, 7, 1, 2, 2, 3, 4, 5));
        Thinning.removeNeedlessSwaps(job);
        assertThat(job.best().toArray()).containsExactly(0, 1, 1, 2, 2, 3);
    }

    @ParameterizedTest
    @CsvSource({"grid:7x7,49", "heavy-hex:5,57", "grid:7x7,5"})
    void annealingBeatsHappySwapsAtDeviceSize(String spec, int colors) {
        Instance instance = Oracle.shuffled(spec, colors, 2);
        Job job = started(instance, Aim.PRICE);
        HappySwaps.solve(job);
        long before = job.upper();
        PriceImprover improver = new PriceImprover();
        for (int cycles = 0; cycles < 16 && job.upper() == before; cycles++) {
            improver.work(job);
        }
        assertThat(job.upper()).isLessThan(before);
        assertThat(Replay.firstError(instance, job.best())).isEmpty();
    }

    @Property
    void aNearMissIsAScheduleOfTheDepthAskedFor(
            @ForAll("pricedOrNot") Instance instance,
            @ForAll @IntRange(min = 1, max = 5) int depth,
            @ForAll @IntRange(max = 9) int attempt) {
        Job job = started(instance, Aim.DEPTH);
        assertThat(Growth.nearMiss(job, depth, 2000, attempt))
                .hasSizeLessThanOrEqualTo(depth)
                .allSatisfy(round -> assertThat(round.toArray()).doesNotHaveDuplicates());
        assertThat(Replay.firstError(instance, job.best())).isEmpty();
        assertThat(job.upper()).isGreaterThanOrEqualTo(Layers.depth(Oracle.shallowest(instance)));
    }

    /** On a long way, the first rounds freeze, and happy swaps finish a first schedule. */
    @ParameterizedTest
    @CsvSource({"grid:2x70,140", "grid:2x70,3", "heavy-hex:7,115"})
    void growthComesNearTheFarthestToken(String spec, int colors) {
        Job job = started(Oracle.shuffled(spec, colors, 2), Aim.DEPTH);
        QuickBounds.byReach(job);
        QuickBounds.byCuts(job);
        Growth growth = new Growth();
        for (int slice = 0; slice < 40 && !job.isSettled(); slice++) {
            growth.work(job);
            assertThat(Replay.firstError(job.instance(), job.best())).isEmpty();
        }
        assertThat(job.upper()).isLessThan(job.lower() * 3 / 2);
    }
}
