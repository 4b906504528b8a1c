package org.tokenswap.solver.guide;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.tokenswap.graph.Distances;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;

class MetricTest {
    @Provide
    Arbitrary<String> specs() {
        return Arbitraries.of(
                "grid:2x2", "grid:3x5", "grid:6x6", "hypercube:3", "hypercube:5", "cycle:8", "heavy-hex:3");
    }

    /** An edge more or less leaves something that looks like a product nearly everywhere. */
    @Property
    void theFactorsGiveTheDistancesOfBreadthFirstSearch(
            @ForAll("specs") String spec, @ForAll @IntRange(max = 3) int damage, @ForAll long seed) {
        Random random = new Random(seed);
        Graph whole = Graph.parse(spec);
        int n = whole.vertexCount();
        int[] ends = whole.edgeEnds();
        int[] names = IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
        Set<List<Integer>> edges = new LinkedHashSet<>();
        for (int end = 0; end < ends.length; end += 2) {
            edges.add(Stream.of(names[ends[end]], names[ends[end + 1]]).sorted().toList());
        }
        if (damage % 2 == 1) {
            edges.remove(List.copyOf(edges).get(random.nextInt(edges.size())));
        }
        if (damage >= 2) {
            edges.add(List.of(0, 1 + random.nextInt(n - 1)));
        }
        Graph graph = Graph.of(
                n, edges.stream().flatMap(List::stream).mapToInt(v -> v).toArray());
        Assume.that(IntStream.of(Distances.from(graph, 0)).allMatch(distance -> distance >= 0 && distance < n));
        Metric metric = Metric.of(graph, Factors.of(graph), 0, 1, Deadline.never());
        for (int u = 0; u < n; u++) {
            int[] expected = Distances.from(graph, u);
            for (int v = 0; v < n; v++) {
                assertThat(metric.between(u, v)).isEqualTo(expected[v]).isEqualTo((int) metric.from(u)[v]);
            }
        }
    }
}
