package org.tokenswap.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tokenswap.Device;
import org.tokenswap.TokenSwap;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/** The examples of docs/java.md. */
class ExampleTest {
    @Test
    void solveAndCertify(@TempDir Path folder) {
        Instance instance = Instance.ofMapping(Graph.parse("grid:2x3"), Map.of(0, 5, 5, 0));
        Result result = TokenSwap.solve(instance, Options.defaults().withTimeLimit(Duration.ofSeconds(10)));
        List<String> gates = new ArrayList<>();
        result.swaps().forEach((u, v) -> gates.add("swap " + u + " " + v));
        Path certificate = TokenSwap.certify(instance, Options.defaults(), folder);
        boolean proven = TokenSwap.check(certificate).status().equals(Optional.of(Status.OPTIMAL));
        assertThat(gates).hasSize(5);
        assertThat(proven).isTrue();
    }

    @Test
    void aDeviceIsRoutedAndCertified(@TempDir Path folder) throws IOException {
        Device device = Device.read(Path.of("docs/calibration.json"));
        device.warnings().forEach(System.err::println);
        Instance routing = device.between(List.of(5, 0, 3), List.of(0, 1, 2));
        Path proof = TokenSwap.certify(routing, Options.defaults().withObjective(Objective.COST), folder);
        boolean holds = TokenSwap.check(proof, routing).verified();
        assertThat(holds).isTrue();
    }

    @Provide
    Arbitrary<Instance> trees() {
        return TokenSwapArbitraries.permutations(TokenSwapArbitraries.trees(8));
    }

    @Property
    void mySolverStaysWithinTwiceTheOptimum(@ForAll("trees") Instance instance) {
        SwapSequence swaps = mySolver(instance);
        TokenSwapAssertions.assertWithinRatio(instance, swaps, 2.0);
    }

    private static SwapSequence mySolver(Instance instance) {
        return TokenSwap.solve(instance, Options.defaults().withMethod(Method.APPROX))
                .swaps();
    }

    @Test
    void theAssertionsRejectWhatTheyShould() {
        Instance shift = Instance.ofMapping(Graph.parse("path:3"), Map.of(0, 2));
        SwapSequence padded = SwapSequence.of(0, 1, 1, 2, 0, 1);
        TokenSwapAssertions.assertWithinRatio(shift, padded, 1.5);
        assertThatThrownBy(() -> TokenSwapAssertions.assertOptimal(shift, padded))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("3 swaps are not within");
        assertThatThrownBy(() -> TokenSwapAssertions.assertValid(shift, SwapSequence.of(0, 2)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("step 1");
    }

    @Property(tries = 10)
    void aFailureShrinksToAFewVertices(@ForAll long seed) {
        Predicate<Instance> fails = instance -> TokenSwap.solve(instance).length() >= 3;
        Random random = new Random(seed);
        RandomGenerator<Instance> generator = trees().generator(1000);
        Shrinkable<Instance> smallest = Stream.generate(() -> generator.next(random))
                .filter(sample -> fails.test(sample.value()))
                .findFirst()
                .orElseThrow();
        for (var next = Optional.of(smallest); next.isPresent(); ) {
            smallest = next.get();
            ShrinkingDistance distance = smallest.distance();
            next = smallest.shrink()
                    .filter(sample -> sample.distance().compareTo(distance) < 0 && fails.test(sample.value()))
                    .findFirst();
        }
        assertThat(smallest.value().vertexCount()).isLessThanOrEqualTo(4);
    }

    @Test
    void aKnownOptimumNeedsNoSolving() {
        KnownOptimum known = KnownOptimum.ofLength(Graph.parse("heavy-hex:5"), 1);
        known.assertWithinRatio(mySolver(known.instance()), 2.0);
    }
}
