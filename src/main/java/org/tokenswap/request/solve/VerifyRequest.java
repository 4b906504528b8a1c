package org.tokenswap.request.solve;

import java.io.IOException;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.SwapsParser;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Input;
import org.tokenswap.solver.engine.Engine;
import org.tokenswap.solver.engine.Verification;

/** Asks whether swaps solve an instance, and how far they are from the optimum. */
public record VerifyRequest(Input input, Argument swaps, Allowance allowance) implements Request<VerifyReport> {
    @Override
    public Exit run(Host host, Output<? super VerifyReport> output) throws IOException {
        Instance instance = input.single(host).instance();
        SwapSequence given = SwapsParser.parse(
                input.reader().decoding().source(swaps, "the swaps", host).whole(),
                NamedGraph.of(instance),
                host::complain);
        Objective objective = input.objective();
        host.oweAnswer(true);
        Result reference = Engine.solve(
                instance, allowance.options(host).withObjective(objective).withLengthOnly(true));
        return output.give(new VerifyReport(
                new Figures(instance, objective), given, Verification.of(instance, given, objective, reference)));
    }
}
