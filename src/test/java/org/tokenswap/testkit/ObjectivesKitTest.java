package org.tokenswap.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tokenswap.TokenSwap;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.SwapSequence;

class ObjectivesKitTest {
    @Provide
    Arbitrary<Instance> priced() {
        return TokenSwapArbitraries.withCosts(TokenSwapArbitraries.instances(TokenSwapArbitraries.graphs(6)), 5);
    }

    @Property(tries = 60)
    void knownOptimaAreThoseOfBreadthFirstSearch(@ForAll("priced") Instance board, @ForAll long seed) {
        Map.of(
                        Objective.LENGTH, KnownOptimum.ofLength(board.graph(), seed),
                        Objective.DEPTH, KnownOptimum.ofDepth(board.graph(), seed),
                        Objective.COST,
                                KnownOptimum.ofCost(board.graph(), board.costs().orElseThrow(), seed))
                .forEach((objective, known) -> {
                    Options plain = Options.defaults().withObjective(objective).withMethod(Method.BFS);
                    assertThat(known.optimum())
                            .isEqualTo(TokenSwap.solve(known.instance(), plain).lowerBound());
                    TokenSwapAssertions.assertOptimal(known.instance(), known.solution(), plain);
                });
    }

    @Test
    void assertionsFollowTheObjective() {
        Instance instance = TokenSwap.parse("{\"edges\":[[0,1,1],[1,2,1],[0,2,5]],\"mapping\":{\"0\":2}}");
        Instance priced = instance.withCosts(Costs.of(
                instance.graph(), instance.vertexLabels(), new int[] {0, 1, 1, 2, 0, 2}, new double[] {1, 1, 5}));
        Options cost = Options.defaults().withObjective(Objective.COST);
        TokenSwapAssertions.assertOptimal(priced, SwapSequence.of(0, 2));
        TokenSwapAssertions.assertWithinRatio(priced, SwapSequence.of(0, 2), 2.5, cost);
        assertThatThrownBy(() -> TokenSwapAssertions.assertOptimal(priced, SwapSequence.of(0, 2), cost))
                .hasMessageContaining("cost 5");
        KnownOptimum known = KnownOptimum.ofDepth(Graph.parse("path:2"), 1);
        known.assertWithinRatio(SwapSequence.of(0, 1, 0, 1, 0, 1), 3);
        assertThatThrownBy(() -> known.assertWithinRatio(SwapSequence.of(0, 1, 0, 1, 0, 1), 2.9))
                .hasMessageContaining("depth 3");
    }

    @Test
    void valueTypesCompareByContent() {
        List<Supplier<Object>> values = List.of(
                () -> Instance.ofMapping(Graph.parse("path:3"), Map.of(0, 2)),
                () -> Instance.ofMapping(Graph.parse("path:3"), Map.of(0, 1)),
                () -> Instance.ofMapping(Graph.parse("path:3"), Map.of(0, 1)).withName("other"),
                () -> Labels.range(2),
                () -> Labels.of(List.of("a", "b")),
                () -> SwapSequence.of(0, 1),
                () -> SwapSequence.of(1, 0),
                Options::defaults,
                () -> Options.defaults().withObjective(Objective.DEPTH),
                () -> TokenSwap.check(Path.of("no-such-folder")),
                () -> KnownOptimum.ofLength(Graph.parse("grid:3x3"), 4));
        for (Supplier<Object> value : values) {
            assertThat(value.get()).hasSameHashCodeAs(value.get()).asString().doesNotContain("@");
            assertThat(values.stream().map(Supplier::get)).containsOnlyOnce(value.get());
        }
    }
}
