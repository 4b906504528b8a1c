package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Component;
import org.tokenswap.io.graph.EdgeNumbers;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Say what was read, and solve nothing. Tokens are optional.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap inspect instances/grid.json",
            "  tokenswap inspect --graph 'graph { a -- {b c} }' --json"
        })
final class InspectCommand implements Action {
    private static final int MAX_SHOWN_VERTICES = 200;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        return output.run(
                terminal,
                input.itemsOrGraphs(terminal),
                Options.defaults().withThreads(1),
                (item, options) -> item.apply(parsed -> new Inspected(
                        parsed,
                        Stream.concat(input.decodingWarnings().stream(), item.warnings(parsed).stream())
                                .toList())));
    }

    private record Inspected(Case read, List<String> warnings) implements Report {
        @Override
        public String name() {
            return read.instance().name();
        }

        @Override
        public Exit exit() {
            return Exit.ANSWERED;
        }

        private int components() {
            return Component.vertexSets(read.instance().graph()).length;
        }

        private Stream<Object> order() {
            Labels names = read.instance().vertexLabels();
            return IntStream.range(0, names.size()).mapToObj(names::get);
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            Instance instance = read.instance();
            json.writeStringField("format", read.format());
            json.writeNumberField("vertices", instance.vertexCount());
            json.writeNumberField("edges", instance.graph().edgeCount());
            JsonOutput.field(json, "order", order().toList());
            json.writeNumberField("components", components());
            json.writeObjectField("tokens", read.hasTokens() ? Text.tokens(instance) : null);
            JsonOutput.field(json, "warnings", warnings);
        }

        @Override
        public void writeText(Terminal terminal) throws IOException {
            terminal.println(name() + ": " + Text.whatWasRead(read));
            EdgeNumbers numbers = read.numbers();
            terminal.println("  " + Text.count(components(), "component")
                    + (numbers.weights().length > 0 ? "; edges have weights" : "")
                    + (numbers.errors().length > 0 ? "; edges have error rates" : ""));
            int hidden = read.instance().vertexCount() - MAX_SHOWN_VERTICES;
            terminal.println("  order: "
                    + order().limit(MAX_SHOWN_VERTICES).map(Object::toString).collect(Collectors.joining(", "))
                    + (hidden > 0 ? " and " + hidden + " more, which --json lists" : ""));
        }
    }
}
