package org.tokenswap.request;

import java.util.Optional;
import java.util.stream.Stream;

/** Exit codes, from the least pressing to the most. With mixed outcomes the most pressing wins. */
public enum Exit {
    ANSWERED(0),
    UNDECIDED(3),
    BAD_INPUT(2),
    CHECK_FAILED(1),
    BUG(70);

    public final int code;

    Exit(int code) {
        this.code = code;
    }

    public Exit or(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public static Exit ofCode(int code) {
        return Stream.of(values()).filter(exit -> exit.code == code).findFirst().orElse(BUG);
    }

    /** Judges a check that may have been left open. */
    public static Exit ofCheck(Optional<Boolean> held) {
        return held.map(passed -> passed ? ANSWERED : CHECK_FAILED).orElse(UNDECIDED);
    }
}
