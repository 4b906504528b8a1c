package org.tokenswap.cli;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write seeded random instances, one per line.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap generate --graph grid:3x3 --colors 3 --count 10 --seed 7",
            "  tokenswap generate --graph random-tree:12 --tokens 5 --scramble 20",
            "  tokenswap generate --matching 6 --planted"
        })
final class GenerateCommand implements Action {
    /** A seed's output for these has no costs, and must stay as it is, so their numbers are kept only on request. */
    private static final Set<String> FORMATS_WITHOUT_COSTS =
            Set.of("edge-list", "dimacs", "dot", "gml", "graphml", "pair-list", "node-link", "rigetti-isa");

    private static final Pattern RANDOM_SPEC = Pattern.compile("random(-tree)?:([0-9]{1,9})(?::([0-9]{1,9}))?");

    @Option(
            names = "--graph",
            paramLabel = "SPEC_OR_FILE",
            description = "As for solve, or random-tree:N, or random:N:M for a connected graph with M edges.")
    private @Nullable String graph;

    @Option(names = "--colors", paramLabel = "C", description = "Default: one per vertex.")
    private @Nullable Integer colors;

    @Option(names = "--tokens", paramLabel = "K", description = "Keep K tokens and make the others blanks.")
    private @Nullable Integer tokens;

    @Option(names = "--scramble", paramLabel = "K", description = "Apply K random swaps in place of a shuffle.")
    private @Nullable Integer scramble;

    @Option(
            names = "--known",
            paramLabel = "KIND",
            description =
                    "Build instances with a known optimum, by one of ${COMPLETION-CANDIDATES}. --scramble caps it.")
    private Planted.@Nullable Kind known;

    @Option(names = "--max-cost", paramLabel = "K", description = "Give each edge a random cost from 1 to K.")
    private @Nullable Integer maxCost;

    @Option(
            names = "--costs",
            paramLabel = "KIND",
            description = "Keep the graph's numbers as costs: weight, error or fidelity. A device's are kept anyway.")
    private @Nullable CostSource costSource;

    private @Nullable Costs givenCosts;

    @Option(names = "--matching", paramLabel = "M", description = "In place of --graph: 3DM on sets of M elements.")
    private @Nullable Integer matching;

    @Option(names = "--triples", paramLabel = "T", description = "The number of triples (default: 3M).")
    private @Nullable Integer triples;

    @Option(names = "--planted", description = "Include a perfect matching among them.")
    private boolean planted;

    @Option(names = "--count", paramLabel = "N", description = "Default: 1.")
    private long count = 1;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--json", description = "Changes nothing: the output is always JSON.")
    boolean json;

    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        if (count < 0) {
            throw new InvalidInputException("--count is negative");
        }
        BiFunction<String, Random, JsonOutput.Members> generator;
        if (known != null && (graph == null || colors != null || tokens != null)) {
            throw new InvalidInputException("--known goes with --graph, and with neither --colors nor --tokens");
        } else if (graph != null && matching == null && triples == null && !planted) {
            Function<Random, NamedGraph> graphs = graphs(graph, terminal);
            Planted.Kind kind = known;
            generator = (name, random) -> kind == null
                    ? instance(name, graphs.apply(random), random)
                    : planted(name, kind, graphs.apply(random), random);
        } else if (matching != null
                && graph == null
                && colors == null
                && tokens == null
                && scramble == null
                && maxCost == null
                && costSource == null) {
            int m = matching;
            int tripleCount = triples == null ? (int) Math.min(3.0 * m, Math.pow(m, 3)) : triples;
            generator = (name, random) -> triples(name, Generators.triples(m, tripleCount, planted, random));
        } else {
            throw new InvalidInputException("give --graph or --matching, each with its own options only");
        }
        String family = graph == null ? "3dm:" + matching : new File(graph).getName();
        for (long item = 1; item <= count && !terminal.stopRequested(); item++) {
            JsonOutput.line(terminal.out, generator.apply(family + "-" + item, Generators.random(seed, item)));
        }
        return Exit.ANSWERED;
    }

    private Function<Random, NamedGraph> graphs(String spec, Terminal terminal) {
        Matcher parts = RANDOM_SPEC.matcher(spec);
        if (!parts.matches()) {
            Reading<NamedGraph> fixed = graphOptions.files(terminal).single(spec);
            fixed.warnings().forEach(terminal::complain);
            NamedGraph named = costSource == null
                    ? fixed.value()
                    : fixed.value().withWeightsAs(costSource, graphOptions.keepsDead, terminal::complain);
            if (costSource != null || (maxCost == null && !FORMATS_WITHOUT_COSTS.contains(fixed.format()))) {
                keepCosts(named, terminal);
            }
            return random -> named;
        } else if (costSource != null) {
            throw new InvalidInputException("--costs needs a graph file; --max-cost draws random costs");
        }
        int n = Integer.parseInt(parts.group(2));
        if ((parts.group(1) == null) == (parts.group(3) == null)) {
            throw new InvalidInputException("--graph: expected random-tree:N or random:N:M");
        }
        long edges = parts.group(3) == null ? n - 1L : Long.parseLong(parts.group(3));
        return random -> NamedGraph.numbered(Generators.connectedGraph(n, edges, random));
    }

    private void keepCosts(NamedGraph named, Terminal terminal) {
        try {
            givenCosts = CostSource.costs(
                            named.graph(),
                            named.labels(),
                            named.numbers(),
                            Optional.ofNullable(costSource),
                            terminal::complain)
                    .filter(any -> named.graph().edgeCount() > 0)
                    .orElse(null);
        } catch (InvalidInputException e) {
            if (costSource != null) {
                throw e;
            }
            terminal.complain("the instances have no costs: " + e.getMessage());
        }
        if (costSource != null && (givenCosts == null || maxCost != null)) {
            throw new InvalidInputException("--costs needs numbers on the graph's edges, and no --max-cost");
        }
    }

    private @Nullable Costs costs(NamedGraph named, Random random) {
        return maxCost == null ? givenCosts : Generators.costs(named.graph(), maxCost, random);
    }

    private JsonOutput.Members planted(String name, Planted.Kind kind, NamedGraph named, Random random) {
        Instance board =
                Instance.ofMapping(named.graph(), named.labels(), Map.of()).withCosts(costs(named, random));
        Planted built = Planted.of(kind, board, scramble == null ? Long.MAX_VALUE : scramble, random);
        Objective objective = kind.objective(board.costs().isPresent());
        return out -> {
            JsonOutput.instance(out, built.instance().withName(name));
            out.writeObjectField(
                    objective == Objective.LENGTH ? "optimum" : objective.toString(),
                    new Figures(board, objective).first(built.optimum()));
            out.writeFieldName("swaps");
            JsonOutput.pairs(out, named.labels(), Replay.guarded(built.instance(), built.solution()));
        };
    }

    private JsonOutput.Members instance(String name, NamedGraph named, Random random) {
        int n = named.graph().vertexCount();
        int[] all = Generators.blocks(n, colors == null ? n : colors);
        int[] target = tokens == null ? all : Generators.keepTokens(all, tokens, random);
        int[] initial = scramble == null
                ? Generators.shuffle(named.graph(), target, random)
                : Generators.scramble(named.graph(), target, scramble, random);
        Instance instance = Instance.of(named.graph(), named.labels(), Labels.range(n + 1), initial, target)
                .withName(name)
                .withCosts(costs(named, random));
        return out -> {
            JsonOutput.instance(out, instance);
            if (scramble != null) {
                out.writeNumberField("upper_bound", scramble);
            }
        };
    }

    private static JsonOutput.Members triples(String name, TripleSystem system) {
        return out -> {
            out.writeStringField("name", name);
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
