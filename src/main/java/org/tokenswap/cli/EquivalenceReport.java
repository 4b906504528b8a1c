package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.reduction.Equivalence;
import org.tokenswap.solver.crosscheck.MethodRun;

/** What {@code reduce --decide} prints, and {@code crosscheck} for a triple system. */
record EquivalenceReport(String name, Equivalence equivalence) implements Report {
    @Override
    public Exit exit() {
        return Exit.ofCheck(equivalence.agree());
    }

    private List<List<Object>> matching() {
        return equivalence.sat().matching().stream()
                .map(equivalence.reduction().system()::names)
                .toList();
    }

    private static String status(Equivalence.Side side) {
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
            json.writeEndObject();
        }
        json.writeEndObject();
        JsonOutput.field(json, "disagreements", equivalence.disagreements());
    }

    @Override
    public void writeText(Terminal terminal) throws IOException {
        terminal.println(name + ": " + Text.agreement(equivalence.agree()));
        for (Equivalence.Side side : List.of(equivalence.sat(), equivalence.direct())) {
            terminal.println("  %-13s%-13s%s  %s"
                    .formatted(side.method(), status(side), Text.seconds(side.time()), side.note())
                    .stripTrailing());
        }
        for (Object line : Stream.concat(matching().stream(), equivalence.disagreements().stream())
                .toList()) {
            terminal.println("  " + line);
        }
    }
}
