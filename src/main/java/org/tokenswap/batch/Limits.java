package org.tokenswap.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import org.tokenswap.model.Options;

/** What a run allows one item. An open row records them, so that a later run knows whether it has more to offer. */
public record Limits(BigDecimal seconds, long megabytes, long threads) {
    public static Limits of(Options options) {
        return new Limits(
                BigDecimal.valueOf(options.timeLimit().toNanos(), 9).stripTrailingZeros(),
                options.memoryLimit() >> 20,
                options.threads());
    }

    /** Rows of 0.1.0 and 0.2.0 have none. */
    static Optional<Limits> of(Row row) {
        return row.child("limits")
                .map(limits -> new Limits(
                        limits.number("seconds"),
                        limits.number("megabytes").longValue(),
                        limits.number("threads").longValue()));
    }

    /** Tells whether a row is open, and has had less than these limits in some respect. */
    public boolean mayImprove(Row row) {
        return row.isOpen()
                && of(row).map(had -> isLongerThan(had) || megabytes > had.megabytes || threads > had.threads)
                        .orElse(true);
    }

    boolean isLongerThan(Limits other) {
        return seconds.compareTo(other.seconds) > 0;
    }

    /** Writes the member {@code limits}, if a row with that exit code is open. */
    public void writeIfOpen(JsonGenerator json, int exitCode) throws IOException {
        if (exitCode == Row.OPEN) {
            json.writeObjectFieldStart("limits");
            json.writeNumberField("seconds", seconds);
            json.writeNumberField("megabytes", megabytes);
            json.writeNumberField("threads", threads);
            json.writeEndObject();
        }
    }
}
