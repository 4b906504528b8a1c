package org.tokenswap.batch;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;

/** Makes one row of an open row and a later run on its item, which is no worse than the first. */
public final class Improvement {
    private Improvement() {}

    /** Takes rows of any command. A warning says why an earlier row was dropped. */
    public static Row of(
            Row earlier, Row later, Supplier<Instance> instance, Options options, Consumer<String> warnings) {
        if (!earlier.hasAnswer()) {
            return later;
        } else if (!later.hasAnswer()) {
            return earlier;
        } else if (later.has("methods")) {
            return CrosscheckRows.join(earlier, later, options.objective());
        } else if (later.has("kind")) {
            return supersedes(later, earlier, options.objective()) ? later : earlier;
        }
        return SolveRows.join(earlier, later, instance.get(), options, warnings);
    }

    /** A row of {@code certify} says what its folder proves, so a later one replaces it whole, if it gains and loses nothing. */
    public static boolean supersedes(Row later, Row earlier, Objective objective) {
        return !earlier.hasAnswer() || (isAsGood(later, earlier, objective) && !isAsGood(earlier, later, objective));
    }

    /** Tells whether a row of {@code certify} is behind another in neither sequence nor bound. */
    public static boolean isAsGood(Row row, Row other, Objective objective) {
        return !row.isOpen()
                || (other.isOpen() && new Claim(row, objective).isNoWorseThan(new Claim(other, objective)));
    }
}
