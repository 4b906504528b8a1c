package org.tokenswap.solver.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.generate.Generators;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.guide.Destinations;
import org.tokenswap.solver.guide.Metric;
import org.tokenswap.testkit.TokenSwapArbitraries;

class ApproximationTest {
    private static final Deadline NEVER = Deadline.never();

    @Provide
    Arbitrary<Instance> small() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.graphs(8));
    }

    @Provide
    Arbitrary<Instance> large() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(40))
                .filter(instance -> instance.vertexCount() > 1);
    }

    @Property
    void itsBoundsEncloseTheOptimum(@ForAll("small") Instance instance) {
        Result result = Oracle.solve(instance, Method.APPROX);
        assertThat(Oracle.optimum(instance).orElseThrow()).isBetween(result.lowerBound(), result.length());
    }

    @Property
    void happySwapsSortWithinTwiceTheTotalDistance(
            @ForAll("large") Instance instance, @ForAll boolean freeBlanks, @ForAll boolean pulls) {

        Destinations destinations = Destinations.cheapest(instance, NEVER);
        Metric metric = Metric.of(instance.graph(), NEVER);
        SwapSequence swaps = HappySwaps.sort(
                destinations,
                TokenPenalty.of(Job.fresh(instance, Options.defaults()), instance, pulls ? 0.1 : 0, freeBlanks),
                NEVER);
        assertThat(Replay.firstError(instance, swaps)).isEmpty();
        assertThat(destinations.totalDistance(metric))
                .isEqualTo(PotentialBound.potentials(instance, NEVER).drop());
        if (!freeBlanks && !pulls) {
            assertThat(swaps.length()).isLessThanOrEqualTo(2 * destinations.totalDistance(metric));
        }
    }

    @Test
    void withoutRoomForDistancesItStillAnswersWithABound() {
        Instance instance = Oracle.shuffled("grid:20x20", 3, 1);
        Result result = TokenSwap.solve(
                instance, Options.defaults().withMethod(Method.APPROX).withMemoryLimit(1000));
        assertThat(result.lowerBound())
                .isEqualTo(PotentialBound.potentials(instance, NEVER).lowerBound(instance));
    }

    @Test
    void aStreamedSequenceHasThePriceThatWasCounted() {
        Graph tree = Generators.connectedGraph(1500, 1600, new Random(1));
        int[] names = IntStream.range(0, tree.vertexCount()).toArray();
        Instance instance = Instance.of(tree, Generators.shuffle(tree, names, new Random(1)), names)
                .withCosts(Generators.costs(tree, 10, new Random(1)));
        Job job = Job.fresh(instance, Options.defaults());
        Deadline over = job.deadline().share(0);
        LeafByLeafSort.start(job.until(over));
        assertThat(Replay.firstError(instance, job.best())).isEmpty();
        assertThat(job.upper()).isEqualTo(Prices.of(instance, job.best()));
    }
}
