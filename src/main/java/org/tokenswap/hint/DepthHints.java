package org.tokenswap.hint;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.Evidence;

/** Evidence for a depth, as {@code proves_depth} in {@code Evidence.v} takes it. */
final class DepthHints {
    private static final int REACH = 1;
    private static final int CUT = 2;
    private static final int REFUTATION = 3;

    // The facts that a variable can stand for.
    private static final int ALWAYS = 0;
    private static final int HOLDS = 1;
    private static final int PAIRS = 2;

    private DepthHints() {}

    static List<Object> reach(Numbering component, Evidence.Reach reach) {
        Instance local = component.local();
        return List.of(
                REACH,
                component.row(Distances.from(local.graph(), reach.vertices())),
                component.colors()[local.initial(reach.vertices()[0])]);
    }

    static List<Object> cut(Numbering component, Evidence.Cut cut) {
        Instance local = component.local();
        Graph graph = local.graph();
        BitSet inside = new BitSet();
        Arrays.stream(cut.vertices()).forEach(inside::set);
        int[] surplus = new int[local.colorCount()];
        inside.stream().forEach(v -> {
            surplus[local.initial(v)]++;
            surplus[local.target(v)]--;
        });
        int[] border = IntStream.range(0, graph.vertexCount())
                .filter(v -> IntStream.range(0, graph.degree(v))
                        .anyMatch(i -> inside.get(graph.neighbor(v, i)) != inside.get(v)))
                .toArray();
        boolean innerIsSmaller = 2 * Arrays.stream(border).filter(inside::get).count() < border.length;
        return List.of(
                CUT,
                inside.stream().map(v -> component.vertices()[v]).toArray(),
                Arrays.stream(border)
                        .filter(v -> inside.get(v) == innerIsSmaller)
                        .map(v -> component.vertices()[v])
                        .toArray(),
                IntStream.range(0, surplus.length)
                        .filter(color -> surplus[color] > 0)
                        .map(color -> component.colors()[color])
                        .toArray());
    }

    static List<Object> refutation(Numbering component, Evidence.Refutation refutation, Path folder)
            throws IOException {
        Instance local = component.local();
        DepthEncoding encoding = DepthEncoding.of(local, refutation.refuted(), Cnf.MAX_CLAUSES);
        List<ResolutionSteps.Step> steps;
        try (InputStream proof = Files.newInputStream(folder.resolve(refutation.proofFile()))) {
            steps = ResolutionSteps.of(encoding.formula().cnf(), proof);
        }
        BitSet used = new BitSet();
        steps.forEach(step -> Arrays.stream(step.clause()).map(Math::abs).forEach(used::set));
        List<List<long[]>> meanings = meanings(component, encoding, (int) refutation.refuted());
        return List.of(
                REFUTATION,
                IntStream.range(0, used.length())
                        .<Object>mapToObj(variable -> used.get(variable) ? meanings.get(variable) : 0)
                        .toList(),
                distances(component, local.initial()),
                distances(component, local.target()),
                steps.stream()
                        .map(step -> List.of(step.clause(), step.reasons()))
                        .toList());
    }

    private static Object distances(Numbering component, int[] placement) {
        int[][] sources = Groups.byKey(placement, component.colors().length);
        return component.byColor(
                color -> component.row(Distances.from(component.local().graph(), sources[color])));
    }

    /** Lists for each variable the facts of which it says that one is true. */
    private static List<List<long[]>> meanings(Numbering component, DepthEncoding encoding, int rounds) {
        Cnf cnf = encoding.formula().cnf();
        List<List<long[]>> meanings = Stream.<List<long[]>>generate(ArrayList::new)
                .limit(cnf.variableCount() + 1L)
                .toList();
        meanings.get(1).add(new long[] {ALWAYS});
        int[] vertices = component.vertices();
        int[] ends = component.local().graph().edgeEnds();
        for (int t = 0; t <= rounds; t++) {
            for (int v = 0; v < vertices.length; v++) {
                for (int color = 0; color < component.colors().length; color++) {
                    if (encoding.holds(t, color, v) > 0) {
                        meanings.get(encoding.holds(t, color, v))
                                .add(new long[] {HOLDS, t, component.colors()[color], vertices[v]});
                    }
                }
                if (t < rounds) {
                    meanings.get(encoding.idle(t, v)).add(new long[] {PAIRS, t, vertices[v], vertices[v]});
                }
            }
            for (int end = 0; t < rounds && end < ends.length; end += 2) {
                meanings.get(encoding.swap(t, end / 2))
                        .add(new long[] {PAIRS, t, vertices[ends[end]], vertices[ends[end + 1]]});
            }
        }
        // The other variables serve "at most one". Each stands for the choices that imply it.
        int firstHelper =
                (int) meanings.stream().filter(facts -> !facts.isEmpty()).count() + 1;
        for (int[] clause : cnf.clauses()) {
            if (clause.length == 2 && clause[1] >= firstHelper) {
                meanings.get(clause[1]).addAll(meanings.get(-clause[0]));
            }
        }
        return meanings;
    }
}
