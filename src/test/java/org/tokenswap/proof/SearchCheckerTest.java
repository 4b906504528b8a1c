package org.tokenswap.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.Oracle;
import org.tokenswap.generate.Planted;
import org.tokenswap.limit.Workers;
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

    /** The search follows a pair potential in ints that wrap around, which is sound only while a swap's change fits one. */
    @Test
    void aPairPotentialThatCouldWrapAroundIsRejected() {
        Instance edge = Instance.of(Graph.parse("path:2"), new int[] {0, 1}, new int[] {1, 0});
        BiFunction<Long, Long, ThrowingCallable> steep = (drop, price) -> () -> SearchChecker.refute(
                edge,
                new Evidence.Search(
                        false,
                        new long[2][0],
                        new Evidence.Pairs(new int[][] {{}, {0}, {0, -1}, {(int) (drop - 1), 0, 0}}, new int[2][4]),
                        price,
                        Long.MAX_VALUE),
                () -> {});
        assertThatThrownBy(steep.apply(1L << 31, 1L)).hasMessageContaining("too steep");
        assertThatThrownBy(steep.apply(256L, 1L << 53)).hasMessageContaining("too steep");
        assertThatThrownBy(steep.apply(255L, 1L << 53)).hasMessageContaining("finds a solution");
        assertThatThrownBy(steep.apply((1L << 31) - 1, 1L)).hasMessageContaining("finds a solution");
    }

    @ParameterizedTest
    @CsvSource({"path:2049,too large", "complete:129,too large", "path:2048,too deep"})
    void aSearchPastItsLimitsIsRejected(String spec, String reason) {
        Graph graph = Graph.parse(spec);
        Instance far = Instance.ofMapping(graph, Map.of(0, graph.vertexCount() - 1));
        assertThatThrownBy(() -> Workers.join(Workers.start(() -> refute(far, new long[2][0], 2047))))
                .hasMessageContaining(reason);
    }

    /** Colors are packed into as few bits as they need. */
    @ParameterizedTest
    @ValueSource(ints = {16, 17, 256, 257})
    void onlyTheSamePlacementWithAsMuchLeftCountsAsSeen(int colors) {
        for (int color = 1; color < colors; color++) {
            SeenPlacements seen = new SeenPlacements(new int[] {color, 0}, colors, 64);
            assertThat(List.of(seen.hadAsMuch(5), seen.hadAsMuch(5), seen.hadAsMuch(4), seen.hadAsMuch(6)))
                    .containsExactly(false, true, true, false);
            seen.change(0, color);
            seen.change(1, 1);
            assertThat(seen.hadAsMuch(0)).isFalse();
        }
    }
}
