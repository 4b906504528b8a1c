package org.tokenswap.request.generate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.generate.Generators;
import org.tokenswap.generate.Planted;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Replay;
import org.tokenswap.reduction.TripleSystem;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.GraphReader;

/**
 * Asks for seeded instances on a graph, or for triple systems on sets of {@code matching} elements. Each component is the option of
 * its name, and null where that is not given.
 */
public record GenerateRequest(
        @Nullable Argument graph,
        GraphReader reader,
        @Nullable Integer colors,
        @Nullable Integer tokens,
        @Nullable Integer scramble,
        Planted.@Nullable Kind known,
        @Nullable Integer maxCost,
        @Nullable CostSource costSource,
        @Nullable Integer matching,
        @Nullable Integer triples,
        boolean planted,
        long count,
        long seed)
        implements Request<GenerateRequest.Generated> {
    /** A seed's output for these has no costs, and must stay as it is, so their numbers are kept only on request. */
    private static final Set<String> FORMATS_WITHOUT_COSTS =
            Set.of("edge-list", "dimacs", "dot", "gml", "graphml", "pair-list", "node-link", "rigetti-isa");

    private static final Pattern RANDOM_SPEC = Pattern.compile("random(-tree)?:([0-9]{1,9})(?::([0-9]{1,9}))?");

    /** An instance or a triple system, whose JSON is a file of that kind. */
    public record Generated(String name, JsonOutput.Members members) implements Report {
        @Override
        public Exit exit() {
            return Exit.ANSWERED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            members.write(json);
        }
    }

    @Override
    public Exit run(Host host, Output<? super Generated> output) throws IOException {
        if (count < 0) {
            throw new InvalidInputException("--count is negative");
        }
        Function<Random, JsonOutput.Members> generator;
        if (known != null && (graph == null || colors != null || tokens != null)) {
            throw new InvalidInputException("--known goes with --graph, and with neither --colors nor --tokens");
        } else if (graph != null && matching == null && triples == null && !planted) {
            Graphs graphs = graphs(graph, host);
            Planted.Kind kind = known;
            generator = random -> kind == null ? instance(graphs, random) : planted(kind, graphs, random);
        } else if (matching != null
                && graph == null
                && colors == null
                && tokens == null
                && scramble == null
                && maxCost == null
                && costSource == null) {
            int m = matching;
            int tripleCount = triples == null ? (int) Math.min(3.0 * m, Math.pow(m, 3)) : triples;
            generator = random -> triples(Generators.triples(m, tripleCount, planted, random));
        } else {
            throw new InvalidInputException(
                    "give either --graph, as in --graph grid:3x3, or --matching, and only the options that go with it");
        }
        String family = graph == null ? "3dm:" + matching : graph.graphName();
        for (long item = 1; item <= count && !host.stopRequested(); item++) {
            output.accept(new Generated(family + "-" + item, generator.apply(Generators.random(seed, item))));
        }
        return Exit.ANSWERED;
    }

    /** The graph of each instance, and the costs that its file gives. */
    private record Graphs(
            Function<Random, NamedGraph> next, @Nullable Costs costs) {}

    private Graphs graphs(Argument spec, Host host) {
        Matcher parts = RANDOM_SPEC.matcher(spec.value());
        if (spec.kind() == Argument.Kind.PATH || spec.kind() == Argument.Kind.TEXT || !parts.matches()) {
            Reading<NamedGraph> fixed = reader.single(spec, host);
            fixed.warnings().forEach(host::complain);
            NamedGraph named = costSource == null
                    ? fixed.value()
                    : fixed.value().withWeightsAs(costSource, reader.keepsDead(), host::complain);
            boolean keepsCosts =
                    costSource != null || (maxCost == null && !FORMATS_WITHOUT_COSTS.contains(fixed.format()));
            return new Graphs(random -> named, keepsCosts ? givenCosts(named, host) : null);
        } else if (costSource != null) {
            throw new InvalidInputException("--costs needs a graph file; --max-cost draws random costs");
        }
        int n = Integer.parseInt(parts.group(2));
        if ((parts.group(1) == null) == (parts.group(3) == null)) {
            throw new InvalidInputException("--graph: expected random-tree:N or random:N:M");
        }
        long edges = parts.group(3) == null ? n - 1L : Long.parseLong(parts.group(3));
        return new Graphs(random -> NamedGraph.numbered(Generators.connectedGraph(n, edges, random)), null);
    }

    private @Nullable Costs givenCosts(NamedGraph named, Host host) {
        Costs givenCosts = null;
        try {
            givenCosts = CostSource.costs(
                            named.graph(),
                            named.labels(),
                            named.numbers(),
                            Optional.ofNullable(costSource),
                            host::complain)
                    .filter(any -> named.graph().edgeCount() > 0)
                    .orElse(null);
        } catch (InvalidInputException e) {
            if (costSource != null) {
                throw e;
            }
            host.complain("the instances have no costs: " + e.getMessage());
        }
        if (costSource != null && (givenCosts == null || maxCost != null)) {
            throw new InvalidInputException("--costs needs numbers on the graph's edges, and no --max-cost");
        }
        return givenCosts;
    }

    private @Nullable Costs costs(Graphs graphs, NamedGraph named, Random random) {
        return maxCost == null ? graphs.costs : Generators.costs(named.graph(), maxCost, random);
    }

    private JsonOutput.Members planted(Planted.Kind kind, Graphs graphs, Random random) {
        NamedGraph named = graphs.next.apply(random);
        Instance board =
                Instance.ofMapping(named.graph(), named.labels(), Map.of()).withCosts(costs(graphs, named, random));
        Planted built = Planted.of(kind, board, scramble == null ? Long.MAX_VALUE : scramble, random);
        Objective objective = kind.objective(board.costs().isPresent());
        return out -> {
            JsonOutput.unnamedInstance(out, built.instance());
            out.writeObjectField(
                    objective == Objective.LENGTH ? "optimum" : objective.toString(),
                    new Figures(board, objective).first(built.optimum()));
            out.writeFieldName("swaps");
            JsonOutput.pairs(out, named.labels(), Replay.guarded(built.instance(), built.solution()));
        };
    }

    private JsonOutput.Members instance(Graphs graphs, Random random) {
        NamedGraph named = graphs.next.apply(random);
        int n = named.graph().vertexCount();
        int[] all = Generators.blocks(n, colors == null ? n : colors);
        int[] target = tokens == null ? all : Generators.keepTokens(all, tokens, random);
        int[] initial = scramble == null
                ? Generators.shuffle(named.graph(), target, random)
                : Generators.scramble(named.graph(), target, scramble, random);
        Instance instance = Instance.of(named.graph(), named.labels(), Labels.range(n + 1), initial, target)
                .withCosts(costs(graphs, named, random));
        return out -> {
            JsonOutput.unnamedInstance(out, instance);
            if (scramble != null) {
                out.writeNumberField("upper_bound", scramble);
            }
        };
    }

    private static JsonOutput.Members triples(TripleSystem system) {
        return out -> {
            for (int axis = 0; axis < 3; axis++) {
                Labels set = system.sets().get(axis);
                JsonOutput.field(
                        out,
                        "xyz".substring(axis, axis + 1),
                        IntStream.range(0, set.size()).mapToObj(set::get).toList());
            }
            JsonOutput.field(
                    out,
                    "triples",
                    IntStream.range(0, system.triples().size())
                            .mapToObj(system::names)
                            .toList());
        };
    }
}
