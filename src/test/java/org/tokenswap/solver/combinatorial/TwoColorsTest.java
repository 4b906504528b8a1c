package org.tokenswap.solver.combinatorial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.graph.Distances;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.testkit.TokenSwapArbitraries;

class TwoColorsTest {
    @Provide
    Arbitrary<Instance> graphs() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.graphs(12), 2);
    }

    @Provide
    Arbitrary<Instance> trees() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.trees(12), 2);
    }

    @Provide
    Arbitrary<Instance> large() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(80), 2);
    }

    @Property
    void flowMatchesTheOracle(@ForAll("graphs") Instance instance) {
        Oracle.assertExact(instance, Method.FLOW);
    }

    @Property
    void treeMatchesTheOracle(@ForAll("trees") Instance instance, @ForAll long seed) {
        Oracle.assertExact(Oracle.renumbered(instance, seed), Method.TREE);
    }

    @Property
    void flowMatchesThePapersMatchingAndItsOwnDual(@ForAll("large") Instance instance) {
        int n = instance.vertexCount();
        Set<Integer> tokens = IntStream.range(0, n)
                .filter(v -> instance.initial(v) == 0)
                .boxed()
                .collect(Collectors.toSet());
        Set<Integer> targets = IntStream.range(n, 2 * n)
                .filter(v -> instance.target(v - n) == 0)
                .boxed()
                .collect(Collectors.toSet());
        var bipartite = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        Stream.concat(tokens.stream(), targets.stream()).forEach(bipartite::addVertex);
        for (int token : tokens) {
            int[] distance = Distances.from(instance.graph(), token);
            targets.forEach(target -> bipartite.setEdgeWeight(bipartite.addEdge(token, target), distance[target - n]));
        }
        long weight = Math.round(new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(bipartite, tokens, targets)
                .getMatching()
                .getWeight());
        assertThat(Oracle.solve(instance, Method.FLOW).length()).isEqualTo(weight);
        assertThat(PotentialBound.potentials(instance, Deadline.never()).lowerBound(instance))
                .isEqualTo(weight);
    }

    @Test
    void aDeepTreeOverflowsNeitherStackNorInt() {
        int n = 200_000;
        Instance halves = Instance.of(
                Graph.parse("path:" + n),
                IntStream.range(0, n).map(v -> 2 * v / n).toArray(),
                IntStream.range(0, n).map(v -> 1 - 2 * v / n).toArray());
        assertThat(TokenSwap.solve(
                                halves,
                                Options.defaults().withMethod(Method.TREE).withLengthOnly(true))
                        .length())
                .isEqualTo((long) n * n / 4);
    }
}
