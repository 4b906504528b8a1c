package org.tokenswap.request.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Outcome;
import org.tokenswap.request.Report;
import org.tokenswap.solver.engine.Results;
import org.tokenswap.solver.engine.Trace;

/**
 * What {@code solve} finds.
 *
 * @param shortest an answer that ignores the costs, to compare with
 */
public record SolveReport(
        Case read, Options options, Result result, Optional<Result> shortest, boolean withSwaps, Optional<Trace> trace)
        implements Report, Outcome<SolveReport> {
    public Figures figures() {
        return new Figures(instance(), options.objective());
    }

    public OptionalDouble success() {
        return result.cost().isPresent() ? figures().success(result.swaps()) : OptionalDouble.empty();
    }

    public Instance instance() {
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
    public Optional<Boolean> answer() {
        return options.maxSwaps().isPresent()
                ? result.isAtMost(options.maxSwaps().getAsLong())
                : Optional.empty();
    }

    public boolean feasible() {
        return result.status() != Status.INFEASIBLE;
    }

    public boolean byDepth() {
        return Objectives.hasDepth(options.objective());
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
        Report.writeLimit(json, Results.limit(result));
        if (trace.isPresent()) {
            writeTrace(json, trace.get());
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
            writeLayers(json);
        }
    }

    public void writeLayers(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("layers");
        for (SwapSequence layer : result.layers()) {
            JsonOutput.pairs(json, instance().vertexLabels(), layer);
        }
        json.writeEndArray();
    }

    public String outcome() {
        return figures().outcome(result);
    }

    private void writeTrace(JsonGenerator json, Trace steps) throws IOException {
        Figures figures = figures();
        json.writeArrayFieldStart("trace");
        for (Trace.Entry entry : steps.entries()) {
            json.writeStartObject();
            JsonOutput.seconds(json, entry.time());
            json.writeStringField("step", entry.step());
            json.writeObjectField("lower_bound", figures.first(entry.first().lowerBound()));
            json.writeObjectField("value", figures.first(entry.first().value()));
            if (entry.second().isPresent()) {
                json.writeObjectField(
                        "second_lower_bound", figures.price(entry.second().get().lowerBound()));
                json.writeObjectField(
                        "second_value", figures.price(entry.second().get().value()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public SolveReport commit() {
        return this;
    }

    @Override
    public Optional<SolveReport> ifCutShort() {
        return Optional.of(this);
    }
}
