package org.tokenswap.solver.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.LongFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tokenswap.Oracle;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.Formula;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.encoding.SequentialEncoding;
import org.tokenswap.graph.Distances;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.testkit.TokenSwapArbitraries;

class EncodingsTest {
    @Provide
    Arbitrary<Instance> any() {
        return TokenSwapArbitraries.anyInstances(TokenSwapArbitraries.graphs(7));
    }

    @Provide
    Arbitrary<Instance> tiny() {
        return TokenSwapArbitraries.anyInstances(TokenSwapArbitraries.graphs(5));
    }

    @Provide
    Arbitrary<Instance> connected() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(6));
    }

    @Property(tries = 500)
    void layeredIsSatisfiableExactlyFromTheOptimumUp(
            @ForAll("any") Instance instance, @ForAll @IntRange(min = -2, max = 2) int offset) {
        assertDecides(
                instance,
                offset,
                length -> SatSolver.formula(instance, Options.defaults().withMaxSwaps(length), Long.MAX_VALUE));
    }

    @Property
    void sequentialIsSatisfiableExactlyFromTheOptimumUp(
            @ForAll("tiny") Instance instance, @ForAll @IntRange(min = -2, max = 2) int offset) {
        assertDecides(instance, offset, length -> SequentialEncoding.encode(instance, length, Cnf.MAX_CLAUSES));
    }

    /** A certificate may bring any potentials, so the encoding must not rely on ours being the best. */
    @Property(tries = 500)
    void layeredIsRightUnderAnyPotentials(
            @ForAll("connected") Instance instance,
            @ForAll @IntRange(min = -1, max = 1) int offset,
            @ForAll long seed) {
        Random random = new Random(seed);
        int[][] rows = new int[instance.colorCount()][];
        for (int color = 0; color < rows.length; color++) {
            int sign = random.nextInt(3) - 1;
            int[] sources = random.ints(2, 0, instance.vertexCount()).distinct().toArray();
            rows[color] = Arrays.stream(Distances.from(instance.graph(), sources))
                    .map(d -> sign * d)
                    .toArray();
        }
        Potentials potentials = Potentials.of(instance, rows);
        assertDecides(
                instance, offset, length -> LayeredEncoding.complete(instance, potentials, length, Cnf.MAX_CLAUSES));
    }

    private static void assertDecides(Instance instance, int offset, LongFunction<Formula> encoding) {
        OptionalLong optimum = Oracle.optimum(instance);
        long length = Math.max(0, optimum.orElse(2) + offset);
        Formula formula = encoding.apply(length);
        Optional<SwapSequence> swaps =
                Sat4jBackend.solve(formula.cnf(), Deadline.never()).map(formula::decode);
        assertThat(swaps.isPresent()).isEqualTo(optimum.orElse(Long.MAX_VALUE) <= length);
        swaps.ifPresent(found -> {
            assertThat(found.length()).isLessThanOrEqualTo(length);
            assertThat(Replay.firstError(instance, found)).isEmpty();
        });
    }

    @Property
    void theSolverMatchesTheOracle(@ForAll("any") Instance instance, @ForAll @IntRange(min = 1, max = 2) int threads) {
        Oracle.assertExact(instance, Options.defaults().withMethod(Method.SAT).withThreads(threads));
    }

    @Property(tries = 50)
    void theSolverMatchesTheOracleWithTheReferenceEncoding(@ForAll("tiny") Instance instance) {
        Oracle.assertExact(instance, Options.defaults().withMethod(Method.SAT).withEncoding(Encoding.SEQUENTIAL));
    }

    @Property
    void thePotentialBoundHolds(@ForAll("connected") Instance instance) {
        assertThat(PotentialBound.potentials(instance, Deadline.never()).lowerBound(instance))
                .isLessThanOrEqualTo(Oracle.optimum(instance).orElseThrow());
    }

    @Test
    void aChainOfSwapsNeedsALayerForEach() {
        Instance chain = Instance.of(Graph.parse("path:6"), new int[] {1, 0, 0, 0, 0, 0}, new int[] {0, 0, 0, 0, 0, 1});
        Potentials potentials = PotentialBound.potentials(chain, Deadline.never());
        Formula shallow = LayeredEncoding.shallow(chain, potentials, 5, 4, Cnf.MAX_CLAUSES);
        Formula complete = LayeredEncoding.complete(chain, potentials, 5, Cnf.MAX_CLAUSES);
        assertThat(Sat4jBackend.solve(shallow.cnf(), Deadline.never())).isEmpty();
        assertThat(Sat4jBackend.solve(complete.cnf(), Deadline.never())).isPresent();
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void aHugeFormulaIsRefused(Encoding encoding) {
        Instance instance = Oracle.shuffled("grid:30x30", 900, 1);
        Options options = Options.defaults().withEncoding(encoding).withMaxSwaps(Long.MAX_VALUE);
        assertThatThrownBy(() -> SatSolver.formula(instance, options, Long.MAX_VALUE))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("clauses");
    }
}
