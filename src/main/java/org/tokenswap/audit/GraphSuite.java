package org.tokenswap.audit;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.generate.Generators;
import org.tokenswap.generate.Planted;
import org.tokenswap.generate.Regions;
import org.tokenswap.graph.Objectives;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.solver.engine.Results;

/** The instances of an audit on the user's own graph. Baselines rely on the same seed giving the same instances. */
public final class GraphSuite {
    private static final int MIN_REGION = 4;
    private static final int MAX_REGION = 12;
    private static final int MAX_SHIFT = 3;

    /** An instance, with our answer where the construction gives it. */
    public record Entry(Instance instance, Optional<Result> known) {}

    private enum Family {
        PERMUTATION,
        KNOWN,
        PARTIAL,
        LOCAL,
        SCRAMBLE,
        SHIFT,
        REVERSAL
    }

    private final Instance board;
    private final Graph graph;
    private final Objective objective;
    private final List<Family> cycle;
    private final long seed;

    /** Takes the graph, names and costs of {@code board}. */
    public GraphSuite(Instance board, Objective objective, boolean withBlanks, long seed) {
        if (board.graph().edgeCount() == 0 || board.vertexCount() > Planted.MAX_VERTICES) {
            throw new InvalidInputException(
                    "a suite needs a graph with an edge and at most " + Planted.MAX_VERTICES + " vertices");
        }
        this.board = board;
        this.graph = board.graph();
        this.objective = objective;
        this.seed = seed;
        cycle = Stream.concat(Stream.of(Family.values()), Stream.of(Family.KNOWN))
                .map(family -> family == Family.PARTIAL && !withBlanks ? Family.PERMUTATION : family)
                .toList();
    }

    /** Returns an instance by its number from 0. The families take turns. */
    public Entry get(long index) {
        Random random = Generators.random(seed, index + 1);
        int turn = (int) (index % cycle.size());
        Family family = cycle.get(turn);
        if (family == Family.KNOWN) {
            List<Planted.Kind> kinds = Planted.Kind.of(objective);
            Planted.Kind kind = kinds.get(turn == cycle.size() - 1 ? kinds.size() - 1 : 0);
            Planted planted = Planted.of(kind, board, Long.MAX_VALUE, random);
            Instance instance = planted.instance().withName("known-" + kind + "/" + (index + 1));
            return new Entry(
                    instance,
                    Objectives.hasSecond(objective)
                            ? Optional.empty()
                            : Optional.of(Results.known(instance, planted.solution(), objective)));
        }
        int n = graph.vertexCount();
        int[] all = Generators.blocks(n, n);
        int[] target = family == Family.PARTIAL ? Generators.keepTokens(all, 1 + random.nextInt(n - 1), random) : all;
        Instance instance = Instance.of(
                graph, board.vertexLabels(), Labels.range(n + 1), disturbed(family, target, random), target);
        return new Entry(
                instance.withCosts(board.costs().orElse(null))
                        .withName(family.name().toLowerCase(Locale.ROOT) + "/" + (index + 1)),
                Optional.empty());
    }

    private int[] disturbed(Family family, int[] target, Random random) {
        int n = target.length;
        int[] ends = graph.edgeEnds();
        int start = ends[random.nextInt(ends.length)];
        // Half of the shifts and reversals follow a long way, and half the order of the vertices in a component.
        int[] line = random.nextBoolean()
                ? Regions.longWayTo(graph, start, random)
                : Arrays.stream(Regions.around(graph, start, n)).sorted().toArray();
        return switch (family) {
            case LOCAL -> {
                int[] region = Regions.around(graph, start, MIN_REGION + random.nextInt(MAX_REGION - MIN_REGION + 1));
                yield moved(target, region, IntArrays.shuffle(region.clone(), random));
            }
            case SCRAMBLE -> Generators.scramble(graph, target, 1 + n / 4 + random.nextInt(2 * n), random);
            case SHIFT -> {
                int steps = 1 + random.nextInt(Math.min(MAX_SHIFT, line.length - 1));
                yield moved(
                        target,
                        line,
                        IntStream.range(0, line.length)
                                .map(i -> line[(i + steps) % line.length])
                                .toArray());
            }
            case REVERSAL -> moved(target, line, IntArrays.reverse(line.clone()));
            default -> Generators.shuffle(graph, target, random);
        };
    }

    private static int[] moved(int[] target, int[] from, int[] to) {
        int[] initial = target.clone();
        IntStream.range(0, from.length).forEach(i -> initial[from[i]] = target[to[i]]);
        return initial;
    }
}
