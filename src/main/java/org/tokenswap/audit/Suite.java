package org.tokenswap.audit;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.generate.Generators;
import org.tokenswap.generate.SmallGraphs;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;

/** The instances of an audit without files. A name starts with its family. Baselines rely on the suite staying the same. */
public final class Suite {
    private static final int MAX_EXHAUSTIVE_VERTICES = 5;
    private static final int PER_RANDOM_FAMILY = 24;
    private static final int MAX_COST = 9;

    private static final String FIXED = """
            {"name":"edge/one-vertex","vertices":1,"edges":[],"mapping":{"0":0}}
            {"name":"edge/no-tokens","graph":"path:3","mapping":{}}
            {"name":"edge/already-solved","graph":"path:3","mapping":{"0":0,"1":1,"2":2}}
            {"name":"edge/one-swap","graph":"path:2","mapping":{"0":1,"1":0}}
            {"name":"edge/no-edges","vertices":3,"edges":[],"mapping":{"0":0,"1":1,"2":2}}
            {"name":"edge/isolated-first","vertices":3,"edges":[[1,2]],"mapping":{"0":0,"1":2,"2":1}}
            {"name":"edge/isolated-last","vertices":3,"edges":[[0,1]],"mapping":{"0":1,"1":0,"2":2}}
            {"name":"edge/isolated-blank","vertices":3,"edges":[[0,1]],"mapping":{"0":1}}
            {"name":"edge/isolated-exchange","vertices":4,"edges":[[0,1]],"mapping":{"0":0,"1":1,"2":3,"3":2}}
            {"name":"edge/across-components","edges":[[0,1],[2,3]],"mapping":{"0":3}}
            {"name":"edge/within-components","edges":[[0,2],[1,3]],"mapping":{"0":2,"2":0,"1":3,"3":1}}
            {"name":"edge/rotation","graph":"path:3","mapping":{"0":1,"1":2,"2":0}}
            {"name":"edge/one-token","graph":"path:4","mapping":{"0":3}}
            {"name":"edge/counts-differ","graph":"path:3","initial":[1,1,2],"target":[1,2,2]}
            {"name":"trap/own-color-in-the-way","graph":"path:4","initial":[1,1,1,2],"target":[2,1,1,1]}
            {"name":"trap/right-token-in-the-way","graph":"star:4","mapping":{"0":0,"1":2,"2":1,"3":3}}
            {"name":"trap/long-way-round","graph":"cycle:6","mapping":{"0":1,"1":2,"2":3,"3":4,"4":5,"5":0}}
            {"name":"trap/reversal","graph":"path:7","initial":[7,6,5,4,3,2,1],"target":[1,2,3,4,5,6,7]}
            {"name":"trap/happy-leaf","edges":[[0,1],[1,2],[2,3],[3,4],[4,5],[5,6],[6,7],[7,8],[2,9]],\
            "mapping":{"0":8,"1":7,"2":6,"3":5,"4":4,"5":3,"6":2,"7":1,"8":0,"9":9}}
            """;

    private Suite() {}

    /** Under an objective with a cost, the same instances get random costs. */
    public static List<Instance> instances(long seed, Objective objective) {
        Random random = Generators.random(seed, 1);
        return instances(seed).stream()
                .map(instance -> Objectives.hasCost(objective)
                        ? instance.withCosts(Generators.costs(instance.graph(), MAX_COST, random))
                        : instance)
                .toList();
    }

    private static List<Instance> instances(long seed) {
        List<Instance> suite = new ArrayList<>(FIXED.lines()
                .map(line ->
                        InstanceParser.parse(new TextRecord("suite", 1, line)).instance())
                .toList());
        Random random = Generators.random(seed, 0);
        for (int n = 2; n <= MAX_EXHAUSTIVE_VERTICES; n++) {
            for (Graph graph : SmallGraphs.of(n)) {
                for (int style = 0; style < 4; style++) {
                    add(suite, "small-graph", graph, style, random);
                }
            }
        }
        Map<String, IntFunction<Graph>> families = new LinkedHashMap<>();
        families.put("tree", n -> Generators.connectedGraph(n, n - 1, random));
        families.put("sparse", n -> Generators.connectedGraph(n, n + 2L, random));
        families.put("dense", n -> Generators.connectedGraph(n, 2L * n, random));
        families.put("grid", n -> Graph.parse(n < 9 ? "grid:2x" + n / 2 : "grid:3x" + (n - 6)));
        Stream.of("path", "cycle", "star", "complete")
                .forEach(name -> families.put(name, n -> Graph.parse(name + ":" + n)));
        families.forEach((family, graphs) -> {
            for (int i = 0; i < PER_RANDOM_FAMILY; i++) {
                add(suite, family, graphs.apply(6 + i % 5), i % 4, random);
            }
        });
        // Families join at the end, so that those before keep their names and their random draws.
        for (int i = 0; i < PER_RANDOM_FAMILY; i++) {
            String shape = List.of("path", "tree", "grid", "cycle").get(i % 4);
            addHighVertices(
                    suite, requireNonNull(families.get(shape)).apply(9 + i / 8), 3 + i / 4 % 2, i % 3 == 2, random);
        }
        return suite;
    }

    /** Rotates the tokens of the last few vertices. A solver that numbers only the vertices that move gets these wrong. */
    private static void addHighVertices(
            List<Instance> suite, Graph graph, int moved, boolean othersAreBlank, Random random) {
        int n = graph.vertexCount();
        int[] high = IntArrays.shuffle(IntStream.range(n - moved, n).toArray(), random);
        Map<Integer, Integer> mapping = new TreeMap<>();
        IntStream.range(0, othersAreBlank ? 0 : n).forEach(v -> mapping.put(v, v));
        IntStream.range(0, moved).forEach(i -> mapping.put(high[i], high[(i + 1) % moved]));
        suite.add(Instance.ofMapping(graph, mapping).withName("high-vertices/" + (suite.size() + 1)));
    }

    /** Styles 0 and 1 have distinct colors, 2 has blanks, and 3 has repeated colors. */
    private static void add(List<Instance> suite, String family, Graph graph, int style, Random random) {
        int n = graph.vertexCount();
        int[] target = Generators.blocks(n, style == 3 ? Math.min(n, 2 + random.nextInt(2)) : n);
        target = style == 2 ? Generators.keepTokens(target, 1 + random.nextInt(n - 1), random) : target;
        // A shuffle that ignores the components is mostly infeasible where there are several.
        int[] initial = Generators.shuffle(style == 1 ? Graph.parse("complete:" + n) : graph, target, random);
        suite.add(Instance.of(graph, initial, target).withName(family + "/" + (suite.size() + 1)));
    }
}
