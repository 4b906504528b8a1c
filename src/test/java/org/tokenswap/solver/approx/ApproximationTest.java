package org.tokenswap.solver.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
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
            @ForAll("large") Instance instance,
            @ForAll @IntRange(min = 10, max = 20) int tenths,
            @ForAll boolean freeBlanks,
            @ForAll boolean inRounds) {
        Destinations destinations = Destinations.assign(instance, 1, NEVER);
        SwapSequence swaps =
                HappySwaps.sort(destinations, new Strain(destinations, tenths / 10.0, freeBlanks), inRounds, NEVER);
        assertThat(Replay.firstError(instance, swaps)).isEmpty();
        assertThat(destinations.totalDistance())
                .isEqualTo(PotentialBound.potentials(instance, NEVER).drop());
        if (tenths == 10 && !freeBlanks) {
            assertThat(swaps.length()).isLessThanOrEqualTo(2 * destinations.totalDistance());
        }
    }

    @Property(tries = 100)
    void windowsKeepASolutionAndNeverLengthenIt(@ForAll("large") Instance instance) {
        SwapSequence first = LeafByLeafSort.sort(instance, NEVER);
        SwapSequence shortened = Windows.shorten(instance, first, 10_000, NEVER);
        assertThat(Replay.firstError(instance, shortened)).isEmpty();
        assertThat(shortened.length()).isLessThanOrEqualTo(first.length());
    }

    @Test
    void aWindowReachesPastSwapsElsewhere() {
        Instance instance = Instance.ofMapping(Graph.parse("path:5"), Map.of(0, 0, 1, 1, 3, 4));
        assertThat(Windows.shorten(instance, SwapSequence.of(0, 1, 3, 4, 0, 1), 10_000, NEVER)
                        .toArray())
                .containsExactly(3, 4);
    }

    @Test
    void withoutRoomForDistancesItStillAnswersWithABound() {
        Instance instance = Oracle.shuffled("grid:20x20", 3, 1);
        Result result = TokenSwap.solve(
                instance, Options.defaults().withMethod(Method.APPROX).withMemoryLimit(1000));
        assertThat(result.lowerBound())
                .isEqualTo(PotentialBound.potentials(instance, NEVER).lowerBound(instance));
    }
}
