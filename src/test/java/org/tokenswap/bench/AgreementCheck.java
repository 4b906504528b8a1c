package org.tokenswap.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.tokenswap.Crosscheck;
import org.tokenswap.TokenSwap;
import org.tokenswap.generate.Census;
import org.tokenswap.generate.SmallGraphs;
import org.tokenswap.graph.Component;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Status;

/** Every method against the census: on all placements of all connected graphs up to 5 vertices, and on samples for 6 and 7. */
final class AgreementCheck {
    private static final int SAMPLES_PER_GRAPH = 12;

    private AgreementCheck() {}

    static void run() {
        for (int n = 1; n <= 7; n++) {
            List<Graph> graphs = SmallGraphs.of(n).stream()
                    .filter(graph -> Component.vertexSets(graph).length == 1)
                    .toList();
            long instances = graphs.parallelStream()
                    .mapToLong(AgreementCheck::checkGraph)
                    .sum();
            System.out.printf(
                    Locale.ROOT,
                    "%d vertices: all methods agree on %,d instances of %d graphs%n",
                    n,
                    instances,
                    graphs.size());
        }
    }

    private static long checkGraph(Graph graph) {
        int n = graph.vertexCount();
        Random random = new Random(graph.hashCode());
        // Each way to color the target, up to the names of the colors.
        List<int[]> targets = List.of(new int[0]);
        for (int v = 0; v < n; v++) {
            targets = targets.stream()
                    .flatMap(start -> IntStream.rangeClosed(
                                    0, Arrays.stream(start).max().orElse(-1) + 1)
                            .mapToObj(color -> IntStream.concat(Arrays.stream(start), IntStream.of(color))
                                    .toArray()))
                    .toList();
        }
        long count = 0;
        for (int i = 0; i < (n <= 5 ? targets.size() : SAMPLES_PER_GRAPH); i++) {
            int[] target = targets.get(n <= 5 ? i : i % 3 == 0 ? targets.size() - 1 : random.nextInt(targets.size()));
            Census census = new Census(Instance.of(graph, target, target), Options.defaults());
            for (int rank : (n <= 5 ? IntStream.range(0, census.size()) : random.ints(1, 0, census.size())).toArray()) {
                check(Instance.of(graph, census.placement(rank), target), census.distance(rank));
                count++;
            }
        }
        return count;
    }

    private static void check(Instance instance, long distance) {
        Options options = Options.defaults().withThreads(1);
        Crosscheck crosscheck = TokenSwap.crosscheck(instance, options);
        assertThat(crosscheck.agree()).as("%s", instance).contains(true);
        assertThat(crosscheck.optimum()).as("%s", instance).hasValue(distance);
        crosscheck
                .results()
                .forEach((method, result) -> assertThat(method == Method.APPROX || result.status() == Status.OPTIMAL)
                        .as("%s on %s", method, instance)
                        .isTrue());
        assertThat(TokenSwap.solve(instance, options).length())
                .as("%s", instance)
                .isEqualTo(distance);
    }
}
