package org.tokenswap.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tokenswap.Oracle;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.testkit.TokenSwapArbitraries;

class BidirectionalSearchTest {
    @Provide
    Arbitrary<Instance> any() {
        return TokenSwapArbitraries.anyInstances(TokenSwapArbitraries.graphs(6));
    }

    @Property
    void theOracleMatchesTheSimplestSearchThereIs(@ForAll("any") Instance instance) {
        List<Integer> start = Arrays.stream(instance.initial()).boxed().toList();
        Map<List<Integer>, Long> distance = new HashMap<>(Map.of(start, 0L));
        int[] ends = instance.graph().edgeEnds();
        for (Deque<List<Integer>> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); queue.remove()) {
            for (int i = 0; i < ends.length; i += 2) {
                List<Integer> next = new ArrayList<>(queue.element());
                Collections.swap(next, ends[i], ends[i + 1]);
                if (distance.putIfAbsent(next, distance.get(queue.element()) + 1) == null) {
                    queue.add(next);
                }
            }
        }
        List<Integer> goal = Arrays.stream(instance.target()).boxed().toList();
        assertThat(Oracle.optimum(instance).orElse(-1)).isEqualTo(distance.getOrDefault(goal, -1L));
        Oracle.assertExact(instance, Method.BFS);
    }

    @Test
    void placementsMaySpanSeveralWords() {
        int[] target = IntStream.range(0, 40).toArray();
        int[] initial = target.clone();
        IntArrays.swap(initial, 9, 11);
        IntArrays.swap(initial, 38, 39);
        assertThat(Oracle.optimum(Instance.of(Graph.parse("path:40"), initial, target)))
                .hasValue(4);
    }
}
