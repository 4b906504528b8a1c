package org.tokenswap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.Oracle;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Distances;
import org.tokenswap.testkit.TokenSwapArbitraries;

class ModelTest {
    private static final Instance SHIFT = Instance.ofMapping(Graph.parse("path:3"), Map.of(0, 2));

    @ParameterizedTest
    @CsvSource({
        "path:1,1,0",
        "cycle:5,5,5",
        "star:6,6,5",
        "grid:2x3,6,7",
        "hypercube:3,8,12",
        "heavy-hex:3,19,20",
        "heavy-hex:5,57,64",
        "complete:1000000,1000000,499999500000"
    })
    void specsHaveTheirSizes(String spec, int vertices, long edges) {
        assertThat(Graph.parse(spec).vertexCount()).isEqualTo(vertices);
        assertThat(Graph.parse(spec).edgeCount()).isEqualTo(edges);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "complete:2000000000",
                "hypercube:60",
                "hypercube:23",
                "grid:99999x99999",
                "heavy-hex:99999",
                "path:99999999999999999999999"
            })
    void hugeSpecsAreRefused(String spec) {
        assertThatThrownBy(() -> Graph.parse(spec))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("limit");
    }

    @Test
    void repeatsAndBothDirectionsAreOneEdge() {
        assertThat(Graph.of(3, 1, 0, 0, 1, 2, 1, 1, 2, 0, 1)).isEqualTo(Graph.parse("path:3"));
        assertThat(Graph.parse("cycle:3")).isEqualTo(Graph.parse("complete:3"));
    }

    @Test
    void replayRejectsForgeries() {
        assertThat(Replay.firstError(SHIFT, SwapSequence.of(0, 1, 1, 2))).isEmpty();
        assertThat(Replay.firstError(SHIFT, SwapSequence.of(0, 1, 0, 2, 9, 9)))
                .contains("step 2: no edge joins 0 and 2");
        assertThat(Replay.firstError(SHIFT, SwapSequence.of(1, 1)).orElseThrow())
                .startsWith("step 1");
        assertThat(Replay.firstError(SHIFT, SwapSequence.of(0, 1)).orElseThrow())
                .contains("vertex 1 holds color 2");
        SwapSequence understated = SwapSequence.streamed(1, SwapSequence.of(0, 1, 1, 2)::forEach);
        assertThat(Replay.firstError(SHIFT, understated)).contains("there are 2 swaps, not 1");
    }

    @Test
    void aGuardedSequencePassesOnNoIllegalSwap() {
        List<Integer> passed = new ArrayList<>();
        SwapSequence illegal = Replay.guarded(SHIFT, SwapSequence.of(0, 1, 2, 0));
        assertThatThrownBy(() -> illegal.forEach((u, v) -> passed.add(u))).hasMessageContaining("step 2");
        assertThat(passed).containsExactly(0);
        assertThatThrownBy(() -> Replay.guarded(SHIFT, SwapSequence.of(0, 1)).toArray())
                .hasMessageContaining("target");
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return TokenSwapArbitraries.graphs(14);
    }

    @Property
    void componentsAreWhatBreadthFirstSearchReaches(@ForAll("graphs") Graph graph, @ForAll long seed) {
        int[] colors = new int[graph.vertexCount()];
        Graph shuffled =
                Oracle.renumbered(Instance.of(graph, colors, colors), seed).graph();
        List<List<Integer>> reached = IntStream.range(0, colors.length)
                .mapToObj(v -> Distances.from(shuffled, v))
                .map(distance -> IntStream.range(0, colors.length)
                        .filter(v -> distance[v] != Distances.UNREACHABLE)
                        .boxed()
                        .toList())
                .distinct()
                .toList();
        assertThat(Stream.of(Component.vertexSets(shuffled))
                        .map(set -> IntStream.of(set).boxed().toList()))
                .containsExactlyElementsOf(reached);
    }
}
