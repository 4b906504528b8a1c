package org.tokenswap.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tokenswap.Oracle;
import org.tokenswap.generate.Planted;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

class SearchCheckerTest {
    private static final Instance PATH = Instance.ofMapping(Graph.parse("path:5"), Map.of(0, 4));

    private static long refute(Instance instance, long[][] rows, long price) {
        return SearchChecker.refute(instance, new Evidence.Search(false, rows, null, price, Long.MAX_VALUE), () -> {});
    }

    /** The edges that may come next are kept in several words. */
    @Property(tries = 30)
    void pastSixtyFourEdgesItRefutesExactlyWhatIsBelowTheOptimum(@ForAll long seed) {
        Planted planted = Planted.of(
                Planted.Kind.APART, Instance.ofMapping(Graph.parse("grid:9x9"), Map.of()), 8, new Random(seed));
        long[][] nearest = new long[planted.instance().colorCount()][0];
        assertThat(refute(planted.instance(), nearest, planted.optimum() - 1)).isPositive();
        assertThatThrownBy(() -> refute(planted.instance(), nearest, planted.optimum()))
                .hasMessageContaining("finds a solution");
    }

    @Test
    void aConstantAddedToAPotentialHidesNoSolution() {
        assertThatThrownBy(() -> refute(PATH, new long[][] {{104, 103, 102, 101, 100}, {}}, 4))
                .hasMessageContaining("finds a solution");
    }

    @Test
    void aStepOnAnyEdgeInEitherDirectionIsTooSteep() {
        for (int edge = 0; edge < 4; edge++) {
            for (long step : new long[] {-2, 2}) {
                long[] row = new long[5];
                Arrays.fill(row, edge + 1, 5, step);
                assertThatThrownBy(() -> refute(PATH, new long[][] {row, {}}, 3))
                        .hasMessageContaining("more than an edge's price");
            }
        }
    }

    @Test
    void aPotentialWhoseDifferencesOverflowIsRejected() {
        assertThatThrownBy(() -> refute(PATH, new long[][] {{Long.MIN_VALUE, 0, 0, 0, 0}, {}}, 3))
                .hasMessageContaining("does not fit");
    }

    @Test
    void aLongSearchCountsAllItsPlacementsAndStopsAtTheStatedSize() {
        Instance grid = Oracle.shuffled("grid:3x4", 12, 1);
        long[][] flat = new long[12][12];
        assertThat(refute(grid, flat, 5)).isGreaterThan(2048);
        assertThatThrownBy(() -> SearchChecker.refute(grid, new Evidence.Search(false, flat, null, 5, 2048), () -> {}))
                .hasMessageContaining("larger than the certificate states");
    }
}
