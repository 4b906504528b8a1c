package org.tokenswap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.generate.Generators;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.testkit.TokenSwapArbitraries;

class TokenSwapTest {
    @Provide
    Arbitrary<Instance> any() {
        return TokenSwapArbitraries.anyInstances(TokenSwapArbitraries.graphs(7));
    }

    @Property
    void autoMatchesTheOracle(@ForAll("any") Instance instance) {
        Oracle.assertExact(instance, Method.AUTO);
    }

    @Property
    void renamingVerticesAndColorsChangesNothing(@ForAll("any") Instance instance, @ForAll long seed) {
        // Colors are numbered by their first vertex, so this renames them too.
        assertSameAnswer(Oracle.renumbered(instance, seed), instance);
    }

    @Property
    void exchangingInitialAndTargetChangesNothing(@ForAll("any") Instance instance) {
        assertSameAnswer(Instance.of(instance.graph(), instance.target(), instance.initial()), instance);
    }

    private static void assertSameAnswer(Instance changed, Instance original) {
        for (Method method : List.of(Method.AUTO, Method.SAT)) {
            Options options = Options.defaults().withMethod(method);
            assertThat(TokenSwap.solve(changed, options))
                    .hasToString(TokenSwap.solve(original, options).toString());
        }
    }

    @Property
    void maxSwapsIsDecidedAsTheOracleDecides(
            @ForAll("any") Instance instance, @ForAll @IntRange(min = -2, max = 2) int offset) {
        OptionalLong optimum = Oracle.optimum(instance);
        long bound = Math.max(0, optimum.orElse(5) + offset);
        for (Method method : List.of(Method.AUTO, Method.SAT, Method.BFS)) {
            Result result = TokenSwap.solve(
                    instance, Options.defaults().withMethod(method).withMaxSwaps(bound));
            assertThat(result.isAtMost(bound)).contains(optimum.orElse(Long.MAX_VALUE) <= bound);
        }
    }

    @Property
    void noTimeAtAllStillGivesTrueBoundsAndASequence(@ForAll("any") Instance instance) {
        OptionalLong optimum = Oracle.optimum(instance);
        Assume.that(optimum.isPresent());
        Result result = TokenSwap.solve(
                instance, Options.defaults().withMethod(Method.SAT).withTimeLimit(Duration.ZERO));
        assertThat(optimum.getAsLong()).isBetween(result.lowerBound(), result.length());
        assertThat(Replay.firstError(instance, result.swaps())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"SAT, clauses", "BFS, memory limit"})
    void tooLittleMemoryGivesBounded(Method method, String reason) {
        Instance instance = Oracle.shuffled("grid:6x6", 36, 1);
        Result result =
                TokenSwap.solve(instance, Options.defaults().withMethod(method).withMemoryLimit(100_000));
        assertThat(result.status()).isEqualTo(Status.BOUNDED);
        assertThat(result.reason().orElseThrow()).contains(reason);
        assertThat(Replay.firstError(instance, result.swaps())).isEmpty();
    }

    @Test
    void aLargeInstanceGetsASequenceWithoutTime() {
        Instance instance = Oracle.shuffled("grid:40x40", 700, 1);
        Result result = TokenSwap.solve(instance, Options.defaults().withTimeLimit(Duration.ZERO));
        assertThat(result.reason()).contains(Deadline.REACHED);
        assertThat(Replay.firstError(instance, result.swaps())).isEmpty();
    }

    @Test
    void infeasibilityNamesComponentAndColor() {
        Result result = TokenSwap.solve(
                TokenSwap.parse(
                        "{\"edges\": [[\"a\",\"b\"],[\"c\",\"d\"]], \"initial\": {\"b\": \"red\"}, \"target\": {\"d\": \"red\"}}"));
        assertThat(result.reason()).contains("the component of vertex a has 1 token(s) of color red but 0 target(s)");
        assertThatThrownBy(result::length).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aStopGivesTheBestSoFarAndSaysWhy() {
        Instance instance = Oracle.shuffled("grid:6x6", 36, 1);
        Result result = TokenSwap.solve(instance, Options.defaults().withStop(() -> true));
        assertThat(result.status()).isEqualTo(Status.BOUNDED);
        assertThat(result.reason()).contains("it was stopped on request");
        assertThat(Replay.firstError(instance, result.swaps())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void autoSettlesALightScrambleOfALargeGrid(int threads) {
        Graph grid = Graph.parse("grid:7x7");
        int[] target = Generators.blocks(49, 49);
        Instance instance = Instance.of(grid, Generators.scramble(grid, target, 40, Generators.random(1, 2)), target);
        Result result = TokenSwap.solve(instance, Options.defaults().withThreads(threads));
        assertThat(result).hasToString(Oracle.solve(instance, Method.SAT).toString());
    }
}
