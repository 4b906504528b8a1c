package org.tokenswap.solver.sat;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tokenswap.TokenSwap;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.solver.engine.Engine;
import org.tokenswap.testkit.TokenSwapArbitraries;

class DepthTest {
    @Provide
    Arbitrary<Instance> feasible() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.graphs(6));
    }

    /** Breadth-first search in which a step is any set of disjoint swaps. */
    private static int fewestRounds(Instance instance) {
        Set<IntArrayList> reached = Set.of(new IntArrayList(instance.initial()));
        int rounds = 0;
        for (; !reached.contains(new IntArrayList(instance.target())); rounds++) {
            Set<IntArrayList> next = new HashSet<>();
            reached.forEach(placement -> addRounds(instance.graph().edgeEnds(), 0, 0, placement.toIntArray(), next));
            reached = next;
        }
        return rounds;
    }

    private static void addRounds(int[] ends, int from, int busy, int[] colors, Set<IntArrayList> results) {
        results.add(new IntArrayList(colors));
        for (int i = from; i < ends.length; i += 2) {
            int touched = (1 << ends[i]) | (1 << ends[i + 1]);
            if ((busy & touched) == 0) {
                int[] after = colors.clone();
                IntArrays.swap(after, ends[i], ends[i + 1]);
                addRounds(ends, i + 2, busy | touched, after, results);
            }
        }
    }

    @Property(tries = 300)
    void depthMatchesItsOwnOracle(@ForAll("feasible") Instance instance, @ForAll boolean aided) {
        Options options = Options.defaults().withObjective(Objective.DEPTH);
        Result result = aided ? Engine.solve(instance, options) : Engine.solveUnaided(instance, options);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.layers()).hasSize(fewestRounds(instance)).hasSize((int) result.lowerBound());
        assertThat(result.layers())
                .allSatisfy(layer -> assertThat(layer.toArray()).doesNotHaveDuplicates());
        assertThat(result.layers().stream()
                        .flatMapToInt(layer -> Arrays.stream(layer.toArray()))
                        .toArray())
                .isEqualTo(result.swaps().toArray());
    }

    @Test
    void theFewestRoundsCanTakeMoreThanTheFewestSwaps() {
        // Two tokens cross at vertex 1. Taking turns there needs four swaps and rounds; a detour, five swaps in three
        // rounds.
        Graph graph = Graph.of(7, 0, 1, 1, 2, 3, 1, 1, 4, 0, 5, 5, 6, 6, 2);
        Instance crossing = Instance.ofMapping(graph, Map.of(0, 2, 3, 4));
        assertThat(TokenSwap.solve(crossing, Options.defaults().withObjective(Objective.DEPTH))
                        .layers())
                .hasSize(3);
        assertThat(TokenSwap.solve(crossing).layers()).hasSize(4);
    }
}
