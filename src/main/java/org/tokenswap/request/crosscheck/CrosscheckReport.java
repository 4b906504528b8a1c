package org.tokenswap.request.crosscheck;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;
import org.tokenswap.solver.crosscheck.Comparison;
import org.tokenswap.solver.crosscheck.MethodRun;

/** What {@code crosscheck} finds. */
public record CrosscheckReport(Figures figures, Comparison comparison) implements Report {
    @Override
    public Exit exit() {
        return Exit.ofCheck(comparison.agree());
    }

    @Override
    public String name() {
        return figures.instance().name();
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeObjectField("agree", comparison.agree().orElse(null));
        if (comparison.infeasible()) {
            json.writeStringField("optimum", "infeasible");
        } else {
            json.writeObjectField("optimum", figures.first(comparison.optimum()));
        }
        if (Objectives.hasSecond(figures.objective())) {
            json.writeObjectField("second_optimum", figures.price(comparison.secondOptimum()));
        }
        json.writeObjectFieldStart("methods");
        for (MethodRun run : comparison.runs()) {
            json.writeObjectFieldStart(run.method().toString());
            json.writeStringField("status", run.outcome().toString());
            figures.write(json, run.result());
            JsonOutput.seconds(json, run.time());
            if (!run.note().isEmpty()) {
                json.writeStringField("reason", run.note());
            }
            Report.writeLimit(json, run.limit());
            json.writeEndObject();
        }
        json.writeEndObject();
        if (comparison.certificate().isPresent()) {
            json.writeObjectFieldStart("certificate");
            figures.write(json, comparison.certificate().get());
            json.writeEndObject();
        }
        JsonOutput.field(json, "disagreements", comparison.disagreements());
    }
}
