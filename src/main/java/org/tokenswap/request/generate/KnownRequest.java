package org.tokenswap.request.generate;

import java.io.IOException;
import java.util.stream.IntStream;
import org.tokenswap.generate.Planted;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Replay;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Input;

/** Asks for a mapping on a graph whose optimum, under an objective of one part, is known by construction. */
public record KnownRequest(Input input, long seed) implements Request<GenerateRequest.Generated> {
    @Override
    public Exit run(Host host, Output<? super GenerateRequest.Generated> output) throws IOException {
        Objective objective = input.objective();
        if (Objectives.hasSecond(objective)) {
            throw new InvalidInputException("an optimum is known for length, depth or cost, but not for " + objective);
        }
        Planted planted = Planted.of(objective, input.graphAlone(host).orElseThrow(), seed);
        Instance instance = planted.instance();
        return output.give(new GenerateRequest.Generated(instance.name(), json -> {
            json.writeObjectField("optimum", new Figures(instance, objective).first(planted.optimum()));
            int[] destination = Groups.matchInOrder(instance.initial(), instance.target(), instance.colorCount());
            json.writeFieldName("mapping");
            JsonOutput.pairs(
                    json,
                    instance.vertexLabels(),
                    SwapSequence.of(IntStream.range(0, destination.length)
                            .flatMap(v -> IntStream.of(v, destination[v]))
                            .toArray()));
            json.writeFieldName("swaps");
            JsonOutput.pairs(json, instance.vertexLabels(), Replay.guarded(instance, planted.solution()));
        }));
    }
}
