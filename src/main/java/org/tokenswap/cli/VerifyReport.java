package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.tokenswap.graph.Aims;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.engine.Verification;

/** What {@code verify} prints. */
record VerifyReport(Figures figures, SwapSequence swaps, Verification verification) implements Report {
    @Override
    public String name() {
        return figures.instance().name();
    }

    private boolean awaitsSecond() {
        return Aims.hasSecond(figures.objective()) && verification.excess().orElse(1) == 0;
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

    private OptionalDouble success() {
        return verification.error().isEmpty() ? figures.success(swaps) : OptionalDouble.empty();
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        Objective objective = figures.objective();
        boolean infeasible = verification.reference().status() == Status.INFEASIBLE;
        json.writeBooleanField("valid", verification.error().isEmpty());
        json.writeNumberField("length", verification.length());
        if (Aims.hasDepth(objective)) {
            JsonOutput.field(json, "depth", verification.value());
        }
        if (Aims.hasCost(objective)) {
            json.writeObjectField("cost", figures.price(verification.price()));
        }
        if (success().isPresent()) {
            json.writeNumberField("success", success().getAsDouble());
        }
        json.writeObjectField("optimum", infeasible ? "infeasible" : figures.first(verification.optimum()));
        json.writeObjectField("excess", figures.first(verification.excess()));
        if (Aims.hasSecond(objective)) {
            json.writeObjectField("second_optimum", figures.price(verification.secondOptimum()));
            json.writeObjectField("second_excess", figures.price(verification.secondExcess()));
        }
        if (verification.error().isPresent()) {
            json.writeStringField("error", verification.error().get());
        }
    }

    @Override
    public void writeText(Terminal terminal) throws IOException {
        if (verification.error().isPresent()) {
            terminal.println(name() + ": INVALID, " + verification.error().get());
            return;
        }
        Result reference = verification.reference();
        String verdict = figures.firstPhrase(verification.value().orElseThrow())
                + judge(verification.excess(), reference.lowerBound(), figures::first);
        if (awaitsSecond()) {
            verdict += "; " + figures.pricePhrase(verification.price().orElseThrow())
                    + judge(
                            verification.secondExcess(),
                            reference.secondLowerBound().orElseThrow(),
                            figures::price);
        }
        terminal.println(name() + ": valid, " + verdict
                + (success().isPresent()
                        ? "; estimated success " + Text.percent(success().getAsDouble())
                        : ""));
    }

    private static String judge(OptionalLong excess, long lowerBound, LongFunction<Number> figure) {
        if (excess.isEmpty()) {
            return "; the optimum is at least " + Figures.text(figure.apply(lowerBound));
        }
        return excess.getAsLong() == 0
                ? ", optimal"
                : ", " + Figures.text(figure.apply(excess.getAsLong())) + " more than the optimum";
    }
}
