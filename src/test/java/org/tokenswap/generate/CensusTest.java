package org.tokenswap.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.testkit.TokenSwapArbitraries;

class CensusTest {
    @Provide
    Arbitrary<Instance> small() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.graphs(7));
    }

    @Property
    void anyPlacementsDistanceIsTheOracles(@ForAll("small") Instance instance, @ForAll long seed) {
        Census census = new Census(instance, Options.defaults());
        int rank = new Random(seed).nextInt(census.size());
        assertThat(census.distance(rank))
                .isEqualTo(Oracle.optimum(Instance.of(instance.graph(), census.placement(rank), instance.target()))
                        .orElse(-1));
        assertThat(Oracle.optimum(Instance.of(instance.graph(), census.farthest(), instance.target())))
                .hasValue(TokenSwap.census(instance, Options.defaults()).size() - 1);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "3,4", "5,34", "6,156"})
    void smallGraphsAreAllThereOnce(int vertices, int count) {
        assertThat(SmallGraphs.of(vertices)).hasSize(count);
    }
}
