package org.tokenswap.solver.route;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.tokenswap.Oracle;
import org.tokenswap.generate.Generators;
import org.tokenswap.graph.Layers;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.solver.Job;

/** The guarantees of Alon, Chung and Graham, in any numbering, with repeated colors and blanks. */
class RoutingTest {
    private static Graph product(Graph a, Graph b) {
        IntArrayList ends = new IntArrayList();
        int size = b.vertexCount();
        for (int j = 0; j < size; j++) {
            for (int end : a.edgeEnds()) {
                ends.add(end * size + j);
            }
        }
        for (int i = 0; i < a.vertexCount(); i++) {
            for (int end : b.edgeEnds()) {
                ends.add(i * size + end);
            }
        }
        return Graph.of(a.vertexCount() * size, ends.toIntArray());
    }

    private static Instance renumbered(Graph graph, Random random) {
        int n = graph.vertexCount();
        int[] names = IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
        Graph hidden =
                Graph.of(n, IntStream.of(graph.edgeEnds()).map(v -> names[v]).toArray());
        int[] target = Generators.blocks(n, random.nextBoolean() ? n : 1 + random.nextInt(n));
        target = random.nextInt(3) == 0 ? Generators.keepTokens(target, 1 + random.nextInt(n - 1), random) : target;
        return Instance.of(hidden, Generators.shuffle(hidden, target, random), target);
    }

    private static void assertRouted(Graph graph, long seed, int guarantee) {
        Instance instance = renumbered(graph, new Random(seed));
        for (int attempt = 0; attempt < 2; attempt++) {
            Job job = Job.fresh(instance, Options.defaults().withObjective(Objective.DEPTH));
            assertThat(Routing.suits(job)).isTrue();
            new Routing(attempt).work(job);
            assertThat(Replay.firstError(instance, job.best())).isEmpty();
            assertThat(job.upper()).isLessThanOrEqualTo(guarantee);
            if (graph.vertexCount() <= 6) {
                assertThat(job.upper()).isGreaterThanOrEqualTo(Layers.depth(Oracle.shallowest(instance)));
            }
        }
    }

    @Property
    void aCliqueTakesTwoRounds(@ForAll @IntRange(min = 2, max = 40) int n, @ForAll long seed) {
        assertRouted(Graph.parse("complete:" + n), seed, 2);
    }

    @Property
    void aPathOrCycleTakesARoundForEachVertex(
            @ForAll @IntRange(min = 3, max = 60) int n, @ForAll boolean closed, @ForAll long seed) {
        assertRouted(Graph.parse((closed ? "cycle:" : "path:") + n), seed, n);
    }

    @Property(tries = 400)
    void aTreeTakesThreeRoundsForEachVertex(
            @ForAll @IntRange(min = 2, max = 80) int n,
            @ForAll @IntRange(min = 1, max = 80) int reach,
            @ForAll boolean deep,
            @ForAll long seed) {
        Random random = new Random(seed);
        int[] ends = IntStream.range(1, n)
                .flatMap(v -> {
                    int draw = random.nextInt(Math.min(v, reach));
                    return IntStream.of(v, deep ? v - 1 - draw : draw);
                })
                .toArray();
        assertRouted(Graph.of(n, ends), seed, 3 * n);
    }

    @Property
    void aGridTakesItsShortSideTwice(
            @ForAll @IntRange(min = 2, max = 9) int rows, @ForAll @IntRange(max = 9) int more, @ForAll long seed) {
        assertRouted(Graph.parse("grid:" + rows + "x" + (rows + more)), seed, 3 * rows + more);
    }

    @Property(tries = 60)
    void aHypercubeTakesEachDimensionButOneTwice(@ForAll @IntRange(min = 1, max = 7) int dimension, @ForAll long seed) {
        assertRouted(Graph.parse("hypercube:" + dimension), seed, 2 * dimension - 1);
    }

    @Provide
    Arbitrary<String> factors() {
        return Arbitraries.of(
                "path:2", "path:5", "cycle:5", "cycle:6", "star:5", "complete:3", "complete:4", "grid:2x3");
    }

    @Property
    void otherProductsAreRecognized(
            @ForAll("factors") String first, @ForAll("factors") String second, @ForAll long seed) {
        Graph a = Graph.parse(first);
        Graph b = Graph.parse(second);
        assertRouted(product(a, b), seed, 3 * (a.vertexCount() + b.vertexCount()));
    }

    @Property
    void anyOtherGraphIsRoutedAlongATree(@ForAll @IntRange(min = 5, max = 40) int n, @ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = renumbered(Generators.connectedGraph(n, n + random.nextInt(n), random), random);
        Job job = Job.fresh(instance, Options.defaults().withObjective(Objective.DEPTH));
        new Routing(0).work(job);
        assertThat(Replay.firstError(instance, job.best())).isEmpty();
        assertThat(job.upper()).isLessThanOrEqualTo(3L * n);
    }
}
