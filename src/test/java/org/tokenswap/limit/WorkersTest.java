package org.tokenswap.limit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aFaultInAnyLaneEndsTheOthersAndIsWhatTheCallerSees(int faulty) {
        assertThatThrownBy(() -> Workers.inLanes(3, Deadline.never(), (deadline, lane) -> {
                    while (lane != faulty) {
                        deadline.check();
                    }
                    throw new IllegalStateException("a bug");
                }))
                .hasMessage("a bug");
    }
}
