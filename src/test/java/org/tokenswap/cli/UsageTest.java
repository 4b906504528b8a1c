package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A newcomer's first mistakes. */
class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            slove instances/grid.json | Unknown command: 'slove'; did you mean solve
            solve instances/grid.json --timeout 5 | did you mean --time-limit
            solve instances/grid.json --time-limit 5s | not a plain number
            solve instances/grid.json --threads two | not a whole number
            solve --graph grid3x3 --mapping 0:1 | grid:RxC
            solve instances/grid.json --method tree | method auto takes any graph
            check instances/grid.json | tokenswap certify FILE
            solve | as in --graph path:3 --mapping 0:2
            """)
    void aMistakeIsToldWhatToTypeNext(String command, String advice) {
        Run.of(command.split(" ", -1)).expectBadInput(advice);
    }

    @Test
    void helpListsACommandsOwnOptionsFirst() {
        assertThat(Run.of("solve", "--help").expect(0).out())
                .containsSubsequence("Options:", "--method", "Input:", "--graph", "Solving:", "--threads", "Output:");
    }
}
