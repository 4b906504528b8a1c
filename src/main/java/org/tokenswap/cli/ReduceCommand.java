package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.input.TripleParser;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.reduction.Equivalence;
import org.tokenswap.reduction.Reduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Turn 3-dimensional matching into token swapping: 3m swaps suffice exactly when there is a matching.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap reduce instances/paper-3dm.json --colors 4",
            "  tokenswap reduce instances/paper-3dm.json --decide"
        })
final class ReduceCommand implements Action {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "JSON objects with triples, or a triple per line.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--colors", paramLabel = "C", description = "The number of colors (default: 3).")
    private int colors = 3;

    @Option(names = "--decide", description = "Decide by SAT, and compare with a direct solver.")
    private boolean decide;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Consumer<Consumer<Item>> items =
                consumer -> fileOptions.forEachItem(files, InstanceParser::parse, terminal, consumer);
        return output.run(terminal, items, sat.applyTo(limits.options(terminal)), (item, options) -> {
            TripleParser.Parsed parsed = TripleParser.parse(item.record());
            Reduction reduction = Reduction.of(parsed.system(), colors);
            return decide
                    ? new EquivalenceReport(parsed.name(), Equivalence.check(reduction, options, Optional.empty()))
                    : new Reduced(parsed.name(), reduction);
        });
    }

    @Override
    public boolean givesVerdict() {
        return decide;
    }

    private record Reduced(String name, Reduction reduction) implements Report {
        @Override
        public Exit exit() {
            return Exit.ANSWERED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            JsonOutput.unnamedInstance(json, reduction.instance());
            json.writeNumberField("max_swaps", reduction.maxSwaps());
        }

        @Override
        public void writeText(Terminal terminal) throws IOException {
            writeJsonLine(terminal.out);
        }
    }
}
