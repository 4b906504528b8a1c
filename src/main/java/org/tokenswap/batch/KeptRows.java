package org.tokenswap.batch;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.TreeSet;

/** Decides which rows of an earlier run get another, and tells the user what became of them all. */
public final class KeptRows {
    private final Limits limits;
    private final boolean improving;
    private final TreeSet<BigDecimal> shorterLimits = new TreeSet<>();
    private long kept;
    private long open;
    private long underShorterLimit;
    private long underUnknownLimit;
    private long retried;

    public KeptRows(Limits limits, boolean improving) {
        this.limits = limits;
        this.improving = improving;
    }

    public synchronized void keepSettled() {
        kept++;
    }

    /** Counts a row, and tells whether it is to have another run. */
    public synchronized boolean retries(Row row) {
        if (improving && limits.mayImprove(row)) {
            retried++;
            return true;
        }
        kept++;
        if (row.isOpen()) {
            open++;
            underUnknownLimit += row.limits().isEmpty() ? 1 : 0;
            row.limits().filter(limits::isLongerThan).ifPresent(had -> {
                underShorterLimit++;
                shorterLimits.add(had.seconds());
            });
        }
        return false;
    }

    /** Returns nothing where there was no earlier row. */
    public synchronized Optional<String> message() {
        if (kept + retried == 0) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder("kept " + count(kept, "row"));
        if (open > 0) {
            text.append(", ").append(open).append(" of them open");
        }
        if (underShorterLimit > 0) {
            text.append(", %d made under a shorter time limit (%s%s s)"
                    .formatted(
                            underShorterLimit,
                            shorterLimits.size() > 1 ? "up to " : "",
                            shorterLimits.last().toPlainString()));
        }
        if (underUnknownLimit > 0) {
            text.append(", ").append(underUnknownLimit).append(" made under a limit that was not recorded");
        }
        if (improving) {
            text.append(open > 0 ? " after as much time, memory and threads as now (raise a limit to go further)" : "")
                    .append("; ")
                    .append(count(retried, "open row"))
                    .append(" taken up again");
        } else if (open > 0) {
            text.append(
                    underShorterLimit + underUnknownLimit > 0
                            ? "; add --improve to spend more time on the open rows"
                            : "; --improve with a longer --time-limit spends more time on the open rows");
        }
        return Optional.of(text.toString());
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
