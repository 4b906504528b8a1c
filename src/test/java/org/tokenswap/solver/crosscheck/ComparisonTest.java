package org.tokenswap.solver.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.crosscheck.MethodRun.Outcome;
import org.tokenswap.solver.engine.Answer;

class ComparisonTest {
    private static MethodRun run(Method method, Outcome outcome, long lower, long length) {
        SwapSequence swaps = outcome == Outcome.INFEASIBLE ? null : SwapSequence.streamed(length, consumer -> {});
        Result result = new Answer(
                swaps,
                lower,
                length,
                OptionalLong.empty(),
                length,
                Options.defaults(),
                method,
                Optional.empty(),
                Optional.empty(),
                Duration.ZERO);
        return new MethodRun(method, outcome, Optional.of(result), "", Optional.empty(), Duration.ZERO);
    }

    private static Optional<Boolean> withFiveBySat(MethodRun other, Expectation expected) {
        return Comparison.of(
                        Oracle.shuffled("path:2", 2, 1),
                        Objective.LENGTH,
                        List.of(run(Method.SAT, Outcome.OPTIMAL, 5, 5), other),
                        Optional.empty(),
                        expected)
                .agree();
    }

    @ParameterizedTest
    @CsvSource({
        "OPTIMAL,5,5,true",
        "OPTIMAL,4,4,false",
        "OPTIMAL,6,6,false",
        "INFEASIBLE,0,0,false",
        "ERROR,5,5,false",
        "TIMEOUT,3,9,",
        "TIMEOUT,5,5,",
        "REFUSED,5,5,",
        "BOUNDED,4,5,",
        "TIMEOUT,6,9,false",
        "BOUNDED,1,4,false"
    })
    void onlyFinishedMethodsAgreeButAnyCanDisagree(Outcome outcome, long lower, long length, Boolean agree) {
        assertThat(withFiveBySat(run(Method.BFS, outcome, lower, length), Expectation.NONE))
                .isEqualTo(Optional.ofNullable(agree));
    }

    @Test
    void theFilesValuesAreCompared() {
        MethodRun same = run(Method.BFS, Outcome.OPTIMAL, 5, 5);
        OptionalLong none = OptionalLong.empty();
        assertThat(withFiveBySat(same, expectation(false, OptionalLong.of(5), OptionalLong.of(5))))
                .contains(true);
        assertThat(withFiveBySat(same, expectation(false, OptionalLong.of(6), none)))
                .contains(false);
        assertThat(withFiveBySat(same, expectation(false, none, OptionalLong.of(4))))
                .contains(false);
        assertThat(withFiveBySat(same, expectation(true, none, none))).contains(false);
    }

    private static Expectation expectation(boolean infeasible, OptionalLong optimum, OptionalLong upperBound) {
        return new Expectation(infeasible, optimum, upperBound, OptionalLong.empty(), Optional.empty());
    }

    private static MethodRun scheduled(long depth, long secondLower, long length) {
        Options options = Options.defaults().withObjective(Objective.DEPTH_LENGTH);
        Result result = new Answer(
                SwapSequence.streamed(length, consumer -> {}),
                3,
                depth,
                OptionalLong.of(secondLower),
                length,
                options,
                Method.SAT,
                Optional.empty(),
                Optional.empty(),
                Duration.ZERO);
        return new MethodRun(Method.SAT, Outcome.BOUNDED, Optional.of(result), "", Optional.empty(), Duration.ZERO);
    }

    @Test
    void fewerSwapsClashOnlyAtTheLeastDepth() {
        Instance any = Oracle.shuffled("path:2", 2, 1);
        for (long depth : List.of(3L, 4L)) {
            List<MethodRun> runs = List.of(scheduled(3, 5, 5), scheduled(depth, 4, 4));
            assertThat(Comparison.of(any, Objective.DEPTH_LENGTH, runs, Optional.empty(), Expectation.NONE)
                            .disagreements())
                    .hasSize(depth == 3 ? 1 : 0);
        }
    }
}
