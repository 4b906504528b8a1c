package org.tokenswap.request.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.tokenswap.audit.Demand;
import org.tokenswap.audit.Finding;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.SwapsParser;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Input;
import org.tokenswap.solver.engine.Engine;

/**
 * Asks whether given swaps meet an expectation, as an audit would on one instance.
 *
 * @param expectation {@code valid}, {@code optimal} or {@code ratio:R}
 */
public record JudgeRequest(Input input, Argument swaps, String expectation, Allowance allowance)
        implements Request<JudgeRequest.Judged> {
    /** A finding, whose JSON has our own swaps too. */
    public record Judged(Finding finding) implements Report {
        @Override
        public String name() {
            return finding.instance().name();
        }

        @Override
        public Exit exit() {
            return Exit.ofCheck(finding.passes());
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            new AuditReport(finding, finding.passes(), finding.detail(), Optional.empty()).writeJson(json);
            if (!finding.isInfeasible()) {
                json.writeFieldName("swaps");
                JsonOutput.pairs(
                        json,
                        finding.instance().vertexLabels(),
                        finding.reference().swaps());
            }
        }
    }

    @Override
    public Exit run(Host host, Output<? super Judged> output) throws IOException {
        Demand demand = Demand.parse(input.objective(), expectation);
        Instance instance = input.single(host).instance();
        SwapSequence given = SwapsParser.parse(
                input.reader().decoding().source(swaps, "the swaps", host).whole(),
                NamedGraph.of(instance),
                host::complain);
        Options options = allowance.options(host).withObjective(input.objective());
        // Validity does not depend on our answer, so any will do.
        boolean needsOptimum = Double.isFinite(demand.maxRatio())
                && Replay.firstError(instance, given).isEmpty();
        Result reference = Engine.solve(instance, needsOptimum ? options : options.withTimeLimit(Duration.ZERO));
        return output.give(new Judged(Finding.of(instance, demand, reference, given)));
    }
}
