package org.tokenswap.request.crosscheck;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.reduction.Equivalence;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;
import org.tokenswap.solver.crosscheck.MethodRun;

/** What {@code reduce --decide} finds, and {@code crosscheck} for a triple system. */
public record EquivalenceReport(String name, Equivalence equivalence) implements Report {
    @Override
    public Exit exit() {
        return Exit.ofCheck(equivalence.agree());
    }

    public List<List<Object>> matching() {
        return equivalence.sat().matching().stream()
                .map(equivalence.reduction().system()::names)
                .toList();
    }

    public static String status(Equivalence.Side side) {
        return side.matchable()
                .map(found -> found ? "matchable" : "unmatchable")
                .orElseGet(() -> MethodRun.stoppedBy(side.limit().orElseThrow()).toString());
    }

    private @Nullable Long length(Equivalence.Side side) {
        return side.matchable().orElse(false)
                ? Long.valueOf(equivalence.reduction().maxSwaps())
                : null;
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeObjectField("agree", equivalence.agree().orElse(null));
        json.writeObjectField("matchable", equivalence.sat().matchable().orElse(null));
        JsonOutput.field(json, "matching", equivalence.sat().matchable().orElse(false) ? matching() : null);
        json.writeNumberField("max_swaps", equivalence.reduction().maxSwaps());
        json.writeObjectField("optimum", equivalence.disagreements().isEmpty() ? length(equivalence.sat()) : null);
        json.writeObjectFieldStart("methods");
        for (Equivalence.Side side : List.of(equivalence.sat(), equivalence.direct())) {
            json.writeObjectFieldStart(side.method());
            json.writeStringField("status", status(side));
            json.writeObjectField("length", length(side));
            JsonOutput.seconds(json, side.time());
            if (side.limit().isPresent()) {
                json.writeStringField("reason", side.note());
                Report.writeLimit(json, side.limit());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        JsonOutput.field(json, "disagreements", equivalence.disagreements());
    }
}
