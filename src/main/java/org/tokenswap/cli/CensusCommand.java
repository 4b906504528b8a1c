package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.generate.Census;
import org.tokenswap.generate.Generators;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Count the placements at each distance from a target, and give a hardest one.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap census --graph grid:2x4",
            "  tokenswap census --graph cycle:12 --counts 6,4,2 --json",
            "  printf 'CF\\nCU\\n' | tokenswap census --graph -"
        })
final class CensusCommand implements Sweepable {
    @Option(
            names = "--graph",
            paramLabel = "SPEC_OR_FILE",
            required = true,
            description = "As for solve. graph6 and sparse6 may have a graph per line.")
    private String graph = "";

    @Option(
            names = "--counts",
            paramLabel = "N",
            split = ",",
            description = "Tokens per color, which the target has in vertex order (default: all distinct).")
    private List<Integer> counts = new ArrayList<>();

    @Option(names = "--colors", paramLabel = "C", description = "In place of --counts: C nearly equal counts.")
    private @Nullable Integer colors;

    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        return batch.run(
                terminal,
                "census " + counts + colors + graphOptions.task(),
                graphOptions.items(graph, terminal),
                limits.options(terminal),
                work());
    }

    @Override
    public Plan plan(Terminal terminal) {
        return graphOptions.plan(graph, terminal, limits.forSweep(terminal), work());
    }

    private Batch.Work work() {
        if ((colors != null && !counts.isEmpty()) || counts.stream().anyMatch(count -> count < 1)) {
            throw new InvalidInputException("give --colors, or --counts with positive numbers");
        }
        return (item, options) ->
                item.apply(parsed -> count(parsed.instance().name(), NamedGraph.of(parsed.instance()), options));
    }

    private Report count(String name, NamedGraph named, Options options) {
        Census.requireFits(named.graph());
        int n = named.graph().vertexCount();
        if (!counts.isEmpty() && counts.stream().mapToLong(count -> count).sum() != n) {
            throw new InvalidInputException("--counts must add up to the " + n + " vertices");
        }
        int[] target = counts.isEmpty()
                ? Generators.blocks(n, colors == null ? n : colors)
                : IntStream.range(0, counts.size())
                        .flatMap(color -> IntStream.generate(() -> color + 1).limit(counts.get(color)))
                        .toArray();
        Instance solved = Instance.of(named.graph(), named.labels(), Labels.range(n + 1), target, target);
        Census census = new Census(solved, options);
        Instance hardest =
                Instance.of(named.graph(), named.labels(), solved.colorLabels(), census.farthest(), solved.target());
        return new Counted(name, census.distribution(), census.size(), hardest.withName(name + " hardest"));
    }

    private record Counted(String name, List<Long> distribution, long placements, Instance hardest) implements Report {
        @Override
        public Exit exit() {
            return Exit.ANSWERED;
        }

        private long unreachable() {
            return placements - distribution.stream().mapToLong(count -> count).sum();
        }

        private void writeHardest(JsonGenerator json) throws IOException {
            JsonOutput.instance(json, hardest);
            json.writeNumberField("optimum", distribution.size() - 1);
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            JsonOutput.field(json, "distribution", distribution);
            json.writeNumberField("diameter", distribution.size() - 1);
            json.writeNumberField("unreachable", unreachable());
            json.writeObjectFieldStart("hardest");
            writeHardest(json);
            json.writeEndObject();
        }

        @Override
        public void writeText(Terminal terminal) throws IOException {
            String cutOff = unreachable() == 0 ? "" : ", " + unreachable() + " of them unreachable";
            terminal.println(name + ": diameter " + (distribution.size() - 1) + ", "
                    + Text.count(placements, "placement") + cutOff);
            terminal.println("  by distance: " + distribution);
            terminal.println("  hardest: " + JsonOutput.line(this::writeHardest).strip());
        }
    }
}
