package org.tokenswap.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.output.SwapWriter;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.engine.Results;

/** The JSON members of a finding. */
public final class FindingJson {
    private FindingJson() {}

    /** Writes the solver's numbers beside ours. */
    public static void figures(JsonGenerator json, Finding finding) throws IOException {
        Figures figures = finding.figures();
        Objective objective = figures.objective();
        Optional<Measure> measure = finding.measure();
        json.writeObjectField(
                "length",
                measure.flatMap(valid -> finding.swaps())
                        .map(SwapSequence::length)
                        .orElse(null));
        if (Objectives.hasDepth(objective)) {
            json.writeObjectField("depth", measure.map(Measure::value).orElse(null));
        }
        if (Objectives.hasCost(objective)) {
            json.writeObjectField("cost", figures.price(finding.price()));
        }
        if (finding.isInfeasible()) {
            json.writeStringField("optimum", "infeasible");
            json.writeNullField("reference");
            json.writeNullField("lower_bound");
        } else {
            long ours = Results.value(finding.reference(), objective);
            long lower = finding.reference().lowerBound();
            json.writeObjectField(
                    "optimum", lower == measure.map(Measure::best).orElse(ours) ? figures.first(lower) : null);
            json.writeObjectField("reference", figures.first(ours));
            json.writeObjectField("lower_bound", figures.first(lower));
        }
        JsonOutput.field(
                json,
                "ratio",
                finding.ratio()
                        .map(ratio -> List.of(ratio.least(), ratio.most()))
                        .orElse(null));
    }

    /** Writes the swaps with the user's names, and null for a vertex that does not exist. */
    public static void solverSwaps(JsonGenerator json, Finding finding) throws IOException {
        json.writeFieldName("solver_swaps");
        if (finding.swaps().isEmpty()) {
            json.writeNull();
            return;
        }
        Labels names = finding.instance().vertexLabels();
        json.writeStartArray();
        SwapWriter.forEach(finding.swaps().get(), (u, v) -> {
            json.writeStartArray();
            json.writeObject(u < 0 ? null : names.get(u));
            json.writeObject(v < 0 ? null : names.get(v));
            json.writeEndArray();
        });
        json.writeEndArray();
    }

    /** Writes the instance with both answers, in the instance format. */
    public static void instance(JsonGenerator json, Finding finding) throws IOException {
        JsonOutput.instance(json, finding.instance());
        Result ours = finding.reference();
        if (finding.isInfeasible()) {
            json.writeStringField("optimum", "infeasible");
        } else {
            Objective objective = finding.demand().objective();
            boolean proven = ours.status() == Status.OPTIMAL;
            json.writeNumberField(proven && objective == Objective.LENGTH ? "optimum" : "upper_bound", ours.length());
            if (proven && objective != Objective.LENGTH) {
                json.writeObjectField(
                        Objectives.noun(objective), finding.figures().first(ours.lowerBound()));
            }
            json.writeFieldName("swaps");
            JsonOutput.pairs(json, finding.instance().vertexLabels(), ours.swaps());
        }
        solverSwaps(json, finding);
    }
}
