package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tokenswap.graph.Aims;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.output.SwapWriter;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/**
 * What {@code solve} prints.
 *
 * @param shortest an answer that ignores the costs, to compare with
 */
record SolveReport(
        Case read, Options options, Result result, Optional<Result> shortest, boolean withSwaps, SolveFormat format)
        implements Report {
    Figures figures() {
        return new Figures(instance(), options.objective());
    }

    OptionalDouble success() {
        return result.cost().isPresent() ? figures().success(result.swaps()) : OptionalDouble.empty();
    }

    Instance instance() {
        return read.instance();
    }

    @Override
    public String name() {
        return instance().name();
    }

    @Override
    public Exit exit() {
        boolean decided = options.maxSwaps().isPresent()
                ? answer().isPresent()
                : result.status() != Status.BOUNDED || options.method() == Method.APPROX;
        return decided ? Exit.ANSWERED : Exit.UNDECIDED;
    }

    /** Tells whether the given number of swaps suffices; empty when that is open or was not asked. */
    Optional<Boolean> answer() {
        return options.maxSwaps().isPresent()
                ? result.isAtMost(options.maxSwaps().getAsLong())
                : Optional.empty();
    }

    boolean feasible() {
        return result.status() != Status.INFEASIBLE;
    }

    boolean byDepth() {
        return Aims.hasDepth(options.objective());
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStringField("status", result.status().toString());
        figures().write(json, Optional.of(result));
        if (success().isPresent()) {
            json.writeNumberField("success", success().getAsDouble());
        }
        if (options.maxSwaps().isPresent()) {
            json.writeObjectField("answer", answer().orElse(null));
        }
        json.writeStringField("method", result.method().toString());
        JsonOutput.seconds(json, result.time());
        if (result.reason().isPresent()) {
            json.writeStringField(
                    "reason",
                    result.reason().get()
                            + read.blameOnDeadCouplers().map("; "::concat).orElse(""));
        }
        if (withSwaps && feasible()) {
            writeSwaps(json);
        } else if (withSwaps) {
            for (String key : byDepth() ? List.of("swaps", "layers") : List.of("swaps")) {
                json.writeNullField(key);
            }
        }
    }

    private void writeSwaps(JsonGenerator json) throws IOException {
        json.writeFieldName("swaps");
        JsonOutput.pairs(json, instance().vertexLabels(), result.swaps());
        if (byDepth()) {
            json.writeArrayFieldStart("layers");
            for (SwapSequence layer : result.layers()) {
                JsonOutput.pairs(json, instance().vertexLabels(), layer);
            }
            json.writeEndArray();
        }
    }

    String outcome() {
        return figures().outcome(result);
    }

    @Override
    public void writeText(Terminal terminal) throws IOException {
        switch (format) {
            case CSV -> SolveFormat.writeRow(this, terminal.out);
            case QASM2, QASM3 -> format.writeCircuit(this, terminal.out);
            default -> writeForPeople(terminal);
        }
    }

    private void writeForPeople(Terminal terminal) throws IOException {
        terminal.println(name() + ": " + outcome() + " (" + result.method() + ", " + Text.seconds(result.time()) + ")");
        terminal.println("  read " + Text.whatWasRead(read));
        if (success().isPresent()) {
            terminal.println("  estimated success " + Text.percent(success().getAsDouble())
                    + shortest.map(other -> ", against "
                                    + Text.percent(
                                            figures().success(other.swaps()).orElseThrow())
                                    + " for the shortest sequence" + (other.status() == Status.OPTIMAL ? "" : " found")
                                    + ", of " + Text.count(other.length(), "swap"))
                            .orElse(""));
        }
        if (result.reason().isPresent()) {
            terminal.println("  " + result.reason().get());
        }
        if (options.maxSwaps().isPresent()) {
            String answer = answer().map(suffice -> suffice ? "yes" : "no").orElse("undecided");
            terminal.println("  at most " + Text.count(options.maxSwaps().getAsLong(), "swap") + ": " + answer);
        }
        if (!feasible() || !withSwaps) {
            return;
        }
        Labels names = instance().vertexLabels();
        List<SwapSequence> rounds = byDepth() ? result.layers() : List.of(result.swaps());
        for (int round = 0; round < rounds.size(); round++) {
            String prefix = byDepth() ? "  round " + (round + 1) + ": " : "  ";
            SwapWriter.forEach(
                    rounds.get(round), (u, v) -> terminal.println(prefix + names.text(u) + " " + names.text(v)));
        }
    }
}
