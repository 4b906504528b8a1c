package org.tokenswap.request.solve;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.tokenswap.draw.Board;
import org.tokenswap.draw.Scene;
import org.tokenswap.draw.Strip;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.SwapsParser;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Input;
import org.tokenswap.solver.engine.Answer;
import org.tokenswap.solver.engine.Engine;

/**
 * Asks for the SVG strip of an answer that is at hand, and solves nothing.
 *
 * @param answer the JSON of {@code solve}. Its swaps are replayed, and its bounds are taken as they are.
 */
public record PictureRequest(Input input, String answer) implements Request<DrawRequest.Drawn> {
    @Override
    public Exit run(Host host, Output<? super DrawRequest.Drawn> output) throws IOException {
        Case read = input.single(host).apply(parsed -> parsed);
        Instance instance = read.instance();
        Board.requireFits(instance);
        Options options = Options.defaults().withObjective(input.objective());
        JsonValue fields = JsonInput.tree(new TextRecord("the answer", 1, answer));
        Result result = fields.has("swaps")
                ? result(instance, fields, options)
                : Engine.solve(instance, options.withTimeLimit(Duration.ZERO));
        String picture = Strip.svg(new Scene(instance, read.numbers().deadEnds(), input.objective()), result);
        return output.give(new DrawRequest.Drawn(
                new SolveReport(read, options, result, Optional.empty(), false, Optional.empty()), picture, false));
    }

    private static Result result(Instance instance, JsonValue fields, Options options) {
        Objective objective = options.objective();
        SwapSequence swaps = SwapsParser.answer(fields, NamedGraph.of(instance));
        Replay.firstError(instance, swaps).ifPresent(error -> {
            throw new InvalidInputException("the answer no longer fits its input: " + error);
        });
        double unit = Objectives.hasCost(objective)
                ? instance.costs().orElseThrow().unit().doubleValue()
                : 1;
        return new Answer(
                swaps,
                Math.round(fields.get("lower_bound").number() / (Objectives.hasDepth(objective) ? 1 : unit)),
                Objectives.value(instance, swaps, objective),
                Objectives.hasSecond(objective)
                        ? OptionalLong.of(
                                Math.round(fields.get("second_lower_bound").number() / unit))
                        : OptionalLong.empty(),
                Prices.of(Objectives.priced(instance, objective), swaps),
                options,
                Method.AUTO,
                Optional.empty(),
                Optional.empty(),
                Duration.ZERO);
    }
}
