package org.tokenswap.solver.combinatorial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;

class LinesAndStarsTest {
    @Provide
    Arbitrary<Instance> paths() {
        return Oracle.family("path", 1, 8);
    }

    @Provide
    Arbitrary<Instance> cycles() {
        return Oracle.family("cycle", 3, 9);
    }

    @Provide
    Arbitrary<Instance> stars() {
        return Oracle.family("star", 1, 9);
    }

    @Property
    void pathsMatchTheOracle(@ForAll("paths") Instance instance) {
        Oracle.assertExact(instance, Method.PATH);
    }

    @Property(tries = 1000)
    void cyclesMatchTheOracle(@ForAll("cycles") Instance instance) {
        Oracle.assertExact(instance, Method.CYCLE);
    }

    @Property(tries = 100)
    void cyclesWithManyRepeatedColorsMatchTheOracle(@ForAll @IntRange(min = 3, max = 6) int colors, @ForAll long seed) {
        Oracle.assertExact(Oracle.shuffled("cycle:11", colors, seed), Method.CYCLE);
    }

    @Property(tries = 50)
    void largeCyclesInTwoColorsMatchTheFlow(@ForAll long seed) {
        Instance instance = Oracle.shuffled("cycle:301", 2, seed);
        assertThat(Oracle.solve(instance, Method.CYCLE))
                .hasToString(Oracle.solve(instance, Method.FLOW).toString());
    }

    /** At this size, rotations times n overflow an int. */
    @Test
    void aHugeCycleWithTwoEqualTokensTakesTheBetterWayToTellThemApart() {
        Options lengthOnly = Options.defaults().withLengthOnly(true);
        Instance distinct = Oracle.shuffled("cycle:200000", Integer.MAX_VALUE, 1);
        long[] lengths = Stream.<IntUnaryOperator>of(c -> c, c -> c < 2 ? 1 - c : c)
                .mapToLong(renaming -> TokenSwap.solve(
                                Instance.of(
                                        distinct.graph(),
                                        Arrays.stream(distinct.initial())
                                                .map(renaming)
                                                .toArray(),
                                        distinct.target()),
                                lengthOnly)
                        .length())
                .sorted()
                .toArray();
        Instance merged = Instance.of(
                distinct.graph(),
                Arrays.stream(distinct.initial()).map(c -> Math.max(c, 1)).toArray(),
                Arrays.stream(distinct.target()).map(c -> Math.max(c, 1)).toArray());
        assertThat(TokenSwap.solve(merged, lengthOnly)).hasToString("optimal, length %d, lower bound %1$d", lengths[0]);
    }

    @Test
    void displacementsThatAreNoSolutionAreNotCounted() {
        Lineup lineup = Lineup.of(Oracle.shuffled("cycle:5", 5, 1));
        int[] wholeTurn = lineup.displacementsInOrder(5);
        wholeTurn[0] += wholeTurn[0] > 0 ? -5 : 5;
        for (int[] forged : List.of(new int[5], wholeTurn)) {
            assertThatThrownBy(() -> lineup.sort(forged, 0)).hasMessageContaining("no solution");
        }
    }

    @Property(tries = 500)
    void starsMatchTheOracle(@ForAll("stars") Instance instance) {
        Oracle.assertExact(instance, Method.STAR);
    }

    private static Instance reversal(int n) {
        return Instance.of(
                Graph.parse("path:" + n),
                IntStream.range(0, n).map(v -> n - v).toArray(),
                IntStream.rangeClosed(1, n).toArray());
    }

    @Test
    void reversalNeedsEveryPairToSwap() {
        assertThat(TokenSwap.solve(reversal(100_000), Options.defaults().withLengthOnly(true))
                        .length())
                .isEqualTo(4_999_950_000L);
    }

    @Test
    void aSequenceTooLongToHoldIsStreamed() {
        Instance instance = reversal(3000);
        assertThat(Replay.firstError(instance, TokenSwap.solve(instance).swaps()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "path:30,5,PATH",
        "cycle:30,5,CYCLE",
        "star:30,5,STAR",
        "complete:30,5,ILP",
        "star:30,2,TREE",
        "grid:5x6,2,FLOW"
    })
    void autoRecognizesTheClass(String spec, int colors, Method method) {
        assertThat(TokenSwap.solve(Oracle.renumbered(Oracle.shuffled(spec, colors, 1), 2))
                        .method())
                .isEqualTo(method);
    }

    @ParameterizedTest
    @CsvSource({
        "PATH,is not a path",
        "CYCLE,is not a cycle",
        "STAR,is not a star",
        "ILP,is not complete",
        "TREE,is not a tree",
        "FLOW,has 3 colors"
    })
    void aMethodSaysWhyItDoesNotApply(Method method, String reason) {
        assertThatThrownBy(() -> Oracle.solve(Oracle.shuffled("grid:2x3", 3, 1), method))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }
}
