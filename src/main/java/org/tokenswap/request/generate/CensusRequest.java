package org.tokenswap.request.generate;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.generate.Census;
import org.tokenswap.generate.Generators;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Options;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Sweepable;
import org.tokenswap.request.Workload;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.GraphReader;

/**
 * Asks for the placements at each distance from a target, on each graph.
 *
 * @param counts the tokens per color, which the target has in vertex order
 * @param colors in their place, so many nearly equal counts. With neither, all tokens differ.
 */
public record CensusRequest(
        Argument graphs,
        GraphReader reader,
        List<Integer> counts,
        @Nullable Integer colors,
        Allowance allowance) implements Sweepable<CensusReport> {
    public CensusRequest {
        counts = List.copyOf(counts);
    }

    @Override
    public Exit run(Host host, Output<? super CensusReport> output) throws IOException {
        return output.run(host, workload(host));
    }

    @Override
    public Workload<CensusReport> workload(Host host) {
        if ((colors != null && !counts.isEmpty()) || counts.stream().anyMatch(count -> count < 1)) {
            throw new InvalidInputException("give --colors, or --counts with positive numbers");
        }
        return new Workload<>(
                "census " + counts + colors + reader.task(),
                reader.items(graphs, host),
                allowance.options(host),
                (item, options) -> {
                    CensusReport report = item.apply(
                            parsed -> count(parsed.instance().name(), NamedGraph.of(parsed.instance()), options));
                    return () -> report;
                });
    }

    @Override
    public Pieces pieces(Host host) {
        return reader.pieces(graphs, host);
    }

    private CensusReport count(String name, NamedGraph named, Options options) {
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
        return new CensusReport(name, census.distribution(), census.size(), hardest.withName(name + " hardest"));
    }
}
