package org.tokenswap.cli.solve;

import java.io.IOException;
import java.util.Locale;
import org.tokenswap.cli.option.InputOptions;
import org.tokenswap.cli.option.LimitOptions;
import org.tokenswap.cli.option.OutputOptions;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.request.Exit;
import org.tokenswap.request.solve.DrawRequest;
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
public final class DrawCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "Required. The file to write, ending in .html or .svg.")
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
        return new DrawRequest(input.get(), method, limits.get(), name.endsWith(".svg"), out)
                .run(
                        terminal,
                        output.<DrawRequest.Drawn>to(terminal, (drawn, to) -> SolveText.print(drawn.answer(), to)));
    }
}
