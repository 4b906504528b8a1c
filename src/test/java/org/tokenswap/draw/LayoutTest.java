package org.tokenswap.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.model.Instance;
import org.tokenswap.testkit.TokenSwapArbitraries;

class LayoutTest {
    @ParameterizedTest
    @CsvSource({"grid:4x7,1.001", "grid:2x2,1.001", "path:40,1.001", "cycle:9,1.001", "star:8,1.001", "heavy-hex:5,1.5"
    })
    void regularGraphsGetEvenEdgesAndNoOverlap(String spec, double longestOverShortest) {
        Instance instance = Oracle.renumbered(Oracle.shuffled(spec, 2, 1), 1);
        Layout layout = Layout.of(instance);
        int[] ends = instance.graph().edgeEnds();
        DoubleSummaryStatistics lengths = IntStream.range(0, ends.length)
                .mapToDouble(i -> layout.distance(ends[i], ends[i ^ 1]))
                .summaryStatistics();
        assertThat(lengths.getMax() / lengths.getMin()).isLessThan(longestOverShortest);
        assertApart(layout);
    }

    @Provide
    Arbitrary<Instance> trees() {
        return TokenSwapArbitraries.permutations(TokenSwapArbitraries.trees(30));
    }

    @Property
    void treesDoNotOverlap(@ForAll("trees") Instance instance) {
        assertApart(Layout.of(instance));
    }

    private static void assertApart(Layout layout) {
        for (int u = 0; u < layout.x().length; u++) {
            for (int v = 0; v < u; v++) {
                assertThat(layout.distance(u, v)).isGreaterThan(0.8);
            }
        }
    }
}
