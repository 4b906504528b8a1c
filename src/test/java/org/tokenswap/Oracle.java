package org.tokenswap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.tokenswap.generate.Generators;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.engine.Engine;
import org.tokenswap.solver.search.BidirectionalSearch;
import org.tokenswap.solver.search.DijkstraSearch;
import org.tokenswap.solver.search.RoundSearch;
import org.tokenswap.testkit.TokenSwapArbitraries;

/** The reference answer for properties: breadth-first search over the whole instance, with no shortcut. */
public final class Oracle {
    private Oracle() {}

    /** Empty when infeasible. */
    public static OptionalLong optimum(Instance instance) {
        return BidirectionalSearch.shortest(Job.fresh(instance, Options.defaults())).stream()
                .mapToLong(SwapSequence::length)
                .findAny();
    }

    /** Asserts that the options give the oracle's answer, proven, with a sequence that replays. */
    public static void assertExact(Instance instance, Options options) {
        Result result = Engine.solveUnaided(instance, options);
        OptionalLong optimum = optimum(instance);
        assertThat(result.status()).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        if (optimum.isPresent()) {
            assertThat(result.reason()).isEmpty();
            assertThat(result.length()).isEqualTo(optimum.getAsLong());
            assertThat(Replay.firstError(instance, result.swaps())).isEmpty();
        }
    }

    public static void assertExact(Instance instance, Method method) {
        assertExact(instance, Options.defaults().withMethod(method));
    }

    /** A shuffle with the given number of colors, for tests that need a size beyond the oracle. */
    public static Instance shuffled(String spec, int colors, long seed) {
        Graph graph = Graph.parse(spec);
        int[] target =
                IntStream.range(0, graph.vertexCount()).map(v -> v % colors).toArray();
        return Instance.of(graph, IntArrays.shuffle(target.clone(), new Random(seed)), target);
    }

    /** Gives the vertices other numbers, so that no solver can rely on the order in which a generator adds them. */
    public static Instance renumbered(Instance instance, long seed) {
        int n = instance.vertexCount();
        int[] vertex = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(seed));
        int[] initial = new int[n];
        int[] target = new int[n];
        for (int v = 0; v < n; v++) {
            initial[vertex[v]] = instance.initial(v);
            target[vertex[v]] = instance.target(v);
        }
        return Instance.of(
                Graph.of(
                        n,
                        Arrays.stream(instance.graph().edgeEnds())
                                .map(v -> vertex[v])
                                .toArray()),
                initial,
                target);
    }

    /** Instances on a family such as "path", of the given sizes, with shuffled vertex numbers. */
    public static Arbitrary<Instance> family(String name, int minVertices, int maxVertices) {
        Arbitrary<Graph> graphs =
                Arbitraries.integers().between(minVertices, maxVertices).map(n -> Graph.parse(name + ":" + n));
        return Combinators.combine(TokenSwapArbitraries.instances(graphs), Arbitraries.longs())
                .as(Oracle::renumbered);
    }

    public static Result solve(Instance instance, Method method) {
        return Engine.solve(instance, Options.defaults().withMethod(method));
    }

    /** Skips the test, visibly, on a machine without the program. */
    public static void assumeInstalled(String program) {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
                program + " is not installed");
    }

    /** The least cost, by Dijkstra's algorithm over the whole instance. */
    public static long cheapest(Instance instance) {
        return Prices.of(
                instance,
                DijkstraSearch.cheapest(Job.fresh(instance, Options.defaults())).orElseThrow());
    }

    /** The cheapest of the shallowest schedules of the whole instance, by trying every round. */
    public static SwapSequence shallowest(Instance instance) {
        return RoundSearch.best(Job.fresh(instance, Options.defaults().withObjective(Objective.DEPTH)))
                .orElseThrow();
    }

    /** Gives the edges costs from the whole range that an instance may have: of one scale, of two, or of all. */
    public static Instance priced(Instance instance, long seed) {
        Random random = new Random(~seed);
        long n = Math.max(1, instance.vertexCount());
        long most = (1L << 53) / (n * n);
        long dear = List.of(1000L, 1_000_000L, most).get(random.nextInt(3));
        double share = random.nextDouble();
        LongSupplier cost = switch (random.nextInt(7)) {
            case 0 -> () -> random.nextDouble() < share ? dear : 1 + random.nextInt(3);
            case 1 -> () -> random.nextDouble() < share ? dear - random.nextLong(dear / 2) : 1 + random.nextInt(3);
            case 2 -> () -> (long) Math.pow((double) most, random.nextDouble());
            case 3 -> () -> most - random.nextInt(3);
            default -> null;
        };
        return cost == null
                ? pricedAlike(instance, seed)
                : Prices.with(
                        instance,
                        LongStream.generate(cost)
                                .limit(instance.graph().edgeCount())
                                .toArray());
    }

    /** Gives the edges costs of one scale, which may be small or huge. */
    public static Instance pricedAlike(Instance instance, long seed) {
        Random random = new Random(seed);
        int most = List.of(2, 5, 30, 1_000_000_000).get(random.nextInt(4));
        return instance.withCosts(Generators.costs(instance.graph(), most, random));
    }

    public static Arbitrary<Instance> connected(int maxVertices) {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(maxVertices))
                .filter(instance -> instance.vertexCount() > 1);
    }

    /** Connected instances, half of them with costs. */
    public static Arbitrary<Instance> pricedOrNot(int maxVertices) {
        return Combinators.combine(connected(maxVertices), Arbitraries.longs())
                .as((instance, seed) -> seed % 2 == 0 ? instance : priced(instance, seed));
    }
}
