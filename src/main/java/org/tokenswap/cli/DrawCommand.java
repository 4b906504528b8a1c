package org.tokenswap.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tokenswap.TokenSwap;
import org.tokenswap.draw.Board;
import org.tokenswap.draw.Scene;
import org.tokenswap.draw.SolutionPage;
import org.tokenswap.draw.Strip;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Draw a solution: an HTML page that plays it, or an SVG strip of its steps.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap draw instances/grid.json --out page.html",
            "  tokenswap draw --graph heavy-hex:3 --mapping 0:8,8:0 --out picture.svg"
        })
final class DrawCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "Ends in .html or .svg.")
    private String out = "";

    @Option(names = "--method", paramLabel = "M", description = "As for solve (default: auto).")
    private Method method = Method.AUTO;

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        String name = out.toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new InvalidInputException("--out: the name must end in .html or .svg");
        }
        input.prepareOutputs(Stream.of(out), Stream.empty());
        Options options = limits.options(terminal).withMethod(method).withObjective(input.objective.get());
        return output.print(
                input.single(terminal).apply(parsed -> {
                    Instance instance = parsed.instance();
                    Board.requireFits(instance);
                    terminal.shutdown.oweAnswer(true);
                    Result result = TokenSwap.solve(instance, terminal.showingGap(options, instance.name()));
                    Scene scene = new Scene(instance, parsed.numbers().deadEnds(), options.objective());
                    String picture =
                            name.endsWith(".svg") ? Strip.svg(scene, result) : SolutionPage.html(scene, result);
                    AtomicFile.write(FileErrors.path(out), writer -> writer.write(picture));
                    return new SolveReport(parsed, options, result, Optional.empty(), false, SolveFormat.TEXT);
                }),
                terminal);
    }
}
