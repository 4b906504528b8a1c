package org.tokenswap.request.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.OptionalDouble;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;
import org.tokenswap.solver.engine.Results;
import org.tokenswap.solver.engine.Verification;

/** What {@code verify} finds. */
public record VerifyReport(Figures figures, SwapSequence swaps, Verification verification) implements Report {
    @Override
    public String name() {
        return figures.instance().name();
    }

    /** Tells whether the first part is optimal, so that the second counts. */
    public boolean awaitsSecond() {
        return Objectives.hasSecond(figures.objective())
                && verification.excess().orElse(1) == 0;
    }

    @Override
    public Exit exit() {
        if (verification.error().isPresent()) {
            return Exit.CHECK_FAILED;
        }
        return (awaitsSecond() ? verification.secondOptimum() : verification.optimum()).isPresent()
                ? Exit.ANSWERED
                : Exit.UNDECIDED;
    }

    public OptionalDouble success() {
        return verification.error().isEmpty() ? figures.success(swaps) : OptionalDouble.empty();
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        Objective objective = figures.objective();
        boolean infeasible = verification.reference().status() == Status.INFEASIBLE;
        json.writeBooleanField("valid", verification.error().isEmpty());
        json.writeNumberField("length", verification.length());
        if (Objectives.hasDepth(objective)) {
            JsonOutput.field(json, "depth", verification.value());
        }
        if (Objectives.hasCost(objective)) {
            json.writeObjectField("cost", figures.price(verification.price()));
        }
        if (success().isPresent()) {
            json.writeNumberField("success", success().getAsDouble());
        }
        json.writeObjectField("optimum", infeasible ? "infeasible" : figures.first(verification.optimum()));
        json.writeObjectField("excess", figures.first(verification.excess()));
        if (Objectives.hasSecond(objective)) {
            json.writeObjectField("second_optimum", figures.price(verification.secondOptimum()));
            json.writeObjectField("second_excess", figures.price(verification.secondExcess()));
        }
        if (verification.error().isPresent()) {
            json.writeStringField("error", verification.error().get());
        }
        if (exit() == Exit.UNDECIDED && verification.reference().reason().isPresent()) {
            json.writeStringField("reason", verification.reference().reason().get());
            Report.writeLimit(json, Results.limit(verification.reference()));
        }
    }
}
