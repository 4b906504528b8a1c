package org.tokenswap.solver.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.encoding.CliqueProgram;
import org.tokenswap.encoding.TypeSequences;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.PairGraph;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.io.output.LpWriter;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.proof.PackingChecker;
import org.tokenswap.testkit.TokenSwapArbitraries;

public class CliquePackingTest {
    @Provide
    Arbitrary<Instance> cliques() {
        return Oracle.family("complete", 1, 8);
    }

    @Provide
    Arbitrary<Instance> connected() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(7));
    }

    @Property
    void cliquesMatchTheOracle(@ForAll("cliques") Instance instance) {
        Oracle.assertExact(instance, Method.ILP);
    }

    @Property
    void thePackingBoundHoldsOnAnyGraph(@ForAll("connected") Instance instance) {
        VertexTypes types = new VertexTypes(instance);
        long cycles = PackingChecker.maxCycles(types.pairs(), BranchAndPrice.relax(types.pairs(), Deadline.never()));
        assertThat(types.swapsFor(cycles))
                .isLessThanOrEqualTo(Oracle.optimum(instance).orElseThrow());
    }

    @Property(tries = 50)
    void distinctColorsFollowCayleysFormula(@ForAll @IntRange(min = 1, max = 300) int n, @ForAll long seed) {
        Instance instance = Oracle.shuffled("complete:" + n, n, seed);
        int[] destination = Groups.matchInOrder(instance.initial(), instance.target(), n);
        long cycles = IntStream.range(0, n)
                .filter(v -> IntStream.iterate(destination[v], u -> u != v, u -> destination[u])
                        .allMatch(u -> u > v))
                .count();
        assertThat(Oracle.solve(instance, Method.ILP)).hasToString("optimal, length %d, lower bound %1$d", n - cycles);
    }

    /** Beyond the reach of breadth-first search, the oracle tries every way to take a cycle out. */
    @Property(tries = 60)
    void branchingMatchesExhaustivePacking(@ForAll long seed) {
        Instance instance = Oracle.shuffled("complete:24", 8, seed);
        VertexTypes types = new VertexTypes(instance);
        PairGraph pairs = types.pairs();
        int most = mostCycles(TypeSequences.all(pairs, 100_000).orElseThrow(), pairs.counts());
        assertThat(Oracle.solve(instance, Method.ILP).length()).isEqualTo(types.swapsFor(most));
        assertThat(BranchAndPrice.proveAtMost(pairs, most - 1, Deadline.never()))
                .isEmpty();
        assertThat(PackingChecker.maxCycles(
                        pairs,
                        BranchAndPrice.proveAtMost(pairs, most, Deadline.never())
                                .orElseThrow()))
                .isEqualTo(most);
    }

    private static int mostCycles(List<int[]> cycles, int[] left) {
        int first = IntStream.range(0, left.length)
                .filter(arc -> left[arc] > 0)
                .findFirst()
                .orElse(-1);
        List<int[]> fitting = cycles.stream()
                .filter(cycle -> Arrays.stream(cycle).allMatch(arc -> left[arc] > 0))
                .toList();
        int most = 0;
        for (int[] cycle : fitting) {
            if (Arrays.stream(cycle).anyMatch(arc -> arc == first)) {
                Arrays.stream(cycle).forEach(arc -> left[arc]--);
                most = Math.max(most, 1 + mostCycles(fitting, left));
                Arrays.stream(cycle).forEach(arc -> left[arc]++);
            }
        }
        return most;
    }

    /** A clique on which the relaxation allows a whole cycle more than there is. */
    public static Instance integralityGap() {
        return TokenSwap.read(Path.of("instances/integrality-gap.json")).get(0);
    }

    @Test
    void branchingClosesAnIntegralityGap() {
        VertexTypes types = new VertexTypes(integralityGap());
        long relaxed = types.swapsFor(
                PackingChecker.maxCycles(types.pairs(), BranchAndPrice.relax(types.pairs(), Deadline.never())));
        assertThat(Oracle.solve(integralityGap(), Method.ILP))
                .hasToString("optimal, length %d, lower bound %1$d", relaxed + 1);
    }

    @Property(tries = 50)
    void theListingByWeightKeepsExactlyTheLightCycles(@ForAll long seed) {
        PairGraph pairs = new VertexTypes(Oracle.shuffled("complete:20", 5, seed)).pairs();
        double[] weights =
                new Random(seed).ints(pairs.arcCount(), 0, 3).asDoubleStream().toArray();
        List<int[]> all = TypeSequences.all(pairs, 1000).orElseThrow();
        assertThat(TypeSequences.upToWeight(pairs, weights, 3, 1000).orElseThrow())
                .containsExactlyElementsOf(all.stream()
                        .filter(cycle -> Arrays.stream(cycle)
                                        .mapToDouble(arc -> weights[arc])
                                        .sum()
                                <= 3)
                        .toList());
        assertThat(TypeSequences.all(pairs, all.size())).isPresent();
        assertThat(TypeSequences.all(pairs, all.size() - 1)).isEmpty();
    }

    @Test
    void undoingAJoinRestoresBothArcs() {
        Packing triangles = new Packing(List.of(new Packing.Walk(new int[] {0, 1, 2}, 2)));
        assertThat(triangles.unjoined(2, 5, 0).walks())
                .map(walk -> Arrays.toString(walk.colors()) + walk.copies())
                .containsExactly("[0, 1, 2]1", "[0, 1, 2, 5]1");
        assertThat(triangles.unjoined(2, 5, 2).size()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"12,12", "40,6", "300,9", "150,16"})
    void glpkGetsTheSameOptimumFromTheExport(int vertices, int colors, @TempDir Path folder) throws Exception {
        Oracle.assumeInstalled("glpsol");
        Instance instance = Oracle.shuffled("complete:" + vertices, colors, 3);
        Path program = folder.resolve("clique.lp");
        try (Writer out = Files.newBufferedWriter(program)) {
            LpWriter.write(CliqueProgram.of(instance), "line\nEnd", out);
        }
        Path solution = folder.resolve("solution");
        new ProcessBuilder("glpsol", "--lp", program.toString(), "-o", solution.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        assertThat(solution)
                .content()
                .contains(
                        "INTEGER OPTIMAL",
                        "swaps = " + Oracle.solve(instance, Method.ILP).length() + " ");
    }
}
