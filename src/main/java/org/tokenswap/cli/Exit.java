package org.tokenswap.cli;

import java.util.Optional;
import java.util.stream.Stream;

/** Exit codes, from the least pressing to the most. With mixed outcomes the most pressing wins. */
enum Exit {
    ANSWERED(0),
    UNDECIDED(3),
    BAD_INPUT(2),
    CHECK_FAILED(1),
    BUG(70);

    final int code;

    Exit(int code) {
        this.code = code;
    }

    Exit or(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }

    static Exit ofCode(int code) {
        return Stream.of(values()).filter(exit -> exit.code == code).findFirst().orElse(BUG);
    }

    /** Judges a check that may have been left open. */
    static Exit ofCheck(Optional<Boolean> held) {
        return held.map(passed -> passed ? ANSWERED : CHECK_FAILED).orElse(UNDECIDED);
    }
}
