package org.tokenswap.encoding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.PairGraph;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;

/**
 * An integer program whose minimum is the fewest swaps on a clique. Specified in {@code encodings/clique-ilp.md}.
 *
 * @param costs the objective, by variable; all variables are integers from 0 up
 */
public record CliqueProgram(Map<String, Integer> costs, List<Equation> equations) {
    private static final int MAX_CYCLES = 20_000;
    private static final long MAX_FLOW_VARIABLES = 2_000_000;

    /** Says that the variables, times their coefficients, add up to a value. */
    public record Equation(String name, Map<String, Integer> terms, long value) {}

    public static CliqueProgram of(Instance instance) {
        if (!instance.graph().isComplete()) {
            throw new InvalidInputException(
                    "the integer program is for complete graphs, and this graph is not complete");
        }
        CliqueProgram program = new CliqueProgram(new LinkedHashMap<>(Map.of("forced", 1)), new ArrayList<>());
        if (Imbalance.find(instance).isPresent()) {
            // HiGHS reads any name that starts with "inf" as a number.
            program.equations.add(new Equation("unbalanced", Map.of("forced", 1), -1));
            return program;
        }
        VertexTypes types = new VertexTypes(instance);
        PairGraph open = types.pairs().withCounts(types.pairs().countsWithoutTwoCycles());
        long openArcs = IntStream.of(open.counts()).sum();
        long twoCycles = (IntStream.of(types.pairs().counts()).sum() - openArcs) / 2;
        program.equations.add(new Equation("preset", Map.of("forced", 1), types.swapsFor(twoCycles) - openArcs));
        List<Equation> byType = new ArrayList<>();
        for (int arc = 0; arc < open.arcCount(); arc++) {
            String name = "type_" + types.color(open.from(arc)) + "_" + types.color(open.to(arc));
            byType.add(new Equation(name, new LinkedHashMap<>(), open.count(arc)));
        }
        program.equations.addAll(byType);
        TypeSequences.all(open, MAX_CYCLES)
                .ifPresentOrElse(cycles -> program.addCycles(cycles, byType), () -> program.addFlows(open, byType));
        return program;
    }

    private void addCycles(List<int[]> cycles, List<Equation> byType) {
        for (int[] cycle : cycles) {
            String variable = "x" + costs.size();
            costs.put(variable, cycle.length - 1);
            for (int arc : cycle) {
                byType.get(arc).terms.put(variable, 1);
            }
        }
    }

    /** Merges the cycles that share their least color into one circulation, in which only leaving that color is free. */
    private void addFlows(PairGraph pairs, List<Equation> byType) {
        if ((long) pairs.colorCount() * pairs.arcCount() > MAX_FLOW_VARIABLES) {
            throw new LimitException(
                    "the program would have more than the limit of " + MAX_FLOW_VARIABLES + " variables");
        }
        for (int root = 0; root < pairs.colorCount(); root++) {
            Map<Integer, Map<String, Integer>> balances = new TreeMap<>();
            for (int arc = pairs.first(root); arc < pairs.arcCount(); arc++) {
                if (pairs.to(arc) >= root) {
                    String variable = "f" + root + "_" + arc;
                    costs.put(variable, pairs.from(arc) == root ? 0 : 1);
                    byType.get(arc).terms.put(variable, 1);
                    balances.computeIfAbsent(pairs.from(arc), color -> new LinkedHashMap<>())
                            .put(variable, 1);
                    balances.computeIfAbsent(pairs.to(arc), color -> new LinkedHashMap<>())
                            .put(variable, -1);
                }
            }
            String prefix = "balance_" + root + "_";
            balances.forEach((color, terms) -> equations.add(new Equation(prefix + color, terms, 0)));
        }
    }
}
