package org.tokenswap.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Numbers as people read them. */
final class Text {
    private Text() {}

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.2f s", time.toNanos() / 1e9);
    }

    static String agreement(Optional<Boolean> agree) {
        return agree.map(held -> held ? "agree" : "DISAGREE").orElse("fewer than two methods finished");
    }
}
