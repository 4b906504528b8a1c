package org.tokenswap;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.engine.Engine;
import org.tokenswap.solver.search.BidirectionalSearch;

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
}
