package org.tokenswap.request.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.draw.Board;
import org.tokenswap.draw.Scene;
import org.tokenswap.draw.SolutionPage;
import org.tokenswap.draw.Strip;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Input;
import org.tokenswap.request.input.OutputFiles;
import org.tokenswap.solver.engine.Engine;

/**
 * Asks for a picture of the best sequence on an instance.
 *
 * @param strip an SVG strip in place of an HTML page
 * @param file null to leave the picture in the report alone
 */
public record DrawRequest(
        Input input,
        Method method,
        Allowance allowance,
        boolean strip,
        @Nullable String file) implements Request<DrawRequest.Drawn> {
    /** An answer with its picture, which is part of the JSON unless it has been {@code saved}. */
    public record Drawn(SolveReport answer, String picture, boolean saved) implements Report {
        @Override
        public String name() {
            return answer.name();
        }

        @Override
        public Exit exit() {
            return answer.exit();
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            answer.writeJson(json);
            if (!saved) {
                json.writeStringField("picture", picture);
            }
        }
    }

    @Override
    public Exit run(Host host, Output<? super Drawn> output) throws IOException {
        OutputFiles.prepare(input, Stream.of(file), Stream.empty());
        Options options = allowance.options(host).withMethod(method).withObjective(input.objective());
        return output.give(input.single(host).apply(parsed -> draw(parsed, options, host)));
    }

    private Drawn draw(Case parsed, Options options, Host host) {
        Instance instance = parsed.instance();
        Board.requireFits(instance);
        host.oweAnswer(true);
        Result result = Engine.solve(instance, host.showingGap(options, instance.name()));
        Scene scene = new Scene(instance, parsed.numbers().deadEnds(), options.objective());
        String picture = strip ? Strip.svg(scene, result) : SolutionPage.html(scene, result);
        if (file != null) {
            AtomicFile.write(FileErrors.path(file), writer -> writer.write(picture));
        }
        return new Drawn(
                new SolveReport(parsed, options, result, Optional.empty(), false, Optional.empty()),
                picture,
                file != null);
    }
}
