package org.tokenswap.hint;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.PricedDistances;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PackingTree;
import org.tokenswap.proof.PairPotential;
import org.tokenswap.proof.Tolls;

/** Evidence for a length or a cost, as {@code price_by} in {@code Evidence.v} takes it. */
final class PriceHints {
    private static final int POTENTIAL = 1;
    private static final int PAIRS = 2;
    private static final int MEETINGS = 3;
    private static final int INVERSIONS = 4;
    private static final int SEARCH = 5;
    private static final int TOURS = 6;
    private static final int PACKING = 7;

    /** For parity and some kinds, the proven checker's time grows with the square of the vertices. */
    private static final int MAX_VERTICES = 10_000;

    private static final Set<Evidence.Kind> QUADRATIC =
            Set.of(Evidence.Kind.INVERSIONS, Evidence.Kind.TOURS, Evidence.Kind.PACKING);

    private PriceHints() {}

    static List<Object> of(Numbering component, Evidence evidence) {
        Instance local = component.local();
        if (local.vertexCount() > MAX_VERTICES && (QUADRATIC.contains(evidence.kind()) || Parity.isFixed(local))) {
            throw new OutsideTheorem("this evidence on more than " + MAX_VERTICES + " vertices");
        } else if (evidence instanceof Evidence.TokenPotential potential) {
            return List.of(
                    POTENTIAL,
                    component.byColor(color -> component.row(potential.rows()[color])));
        } else if (evidence instanceof Evidence.Pairs pairs) {
            return List.of(PAIRS, pairs(component, pairs));
        } else if (evidence instanceof Evidence.Meetings meetings) {
            return List.of(
                    MEETINGS, component.byColor(color -> component.row(meetings.rows()[color])), meetings.scale());
        } else if (evidence instanceof Evidence.Inversions) {
            return inversions(component);
        } else if (evidence instanceof Evidence.Tours) {
            return tours(component);
        } else if (evidence instanceof Evidence.CyclePacking packing) {
            return packing(component, packing.tree());
        } else if (evidence instanceof Evidence.Search search) {
            return search(search.backwards() ? component.reversed() : component, search);
        }
        throw new OutsideTheorem(
                evidence instanceof Evidence.Refutation refutation
                        ? "refutations of the " + refutation.encoding() + " encoding"
                        : "evidence of the kind " + evidence.kind());
    }

    private static List<Object> pairs(Numbering component, Evidence.Pairs evidence) {
        Instance local = component.local();
        PairPotential potential = new PairPotential(local, evidence);
        int colors = local.colorCount();
        int[] ends = local.graph().edgeEnds();
        int[][] leaving = Groups.byKey(ends, local.vertexCount());
        Object values = component.byVertex(u -> component.byColor(a ->
                component.byVertex(w -> w < u ? component.byColor(c -> potential.at(u, a, w, c)) : 0)));
        Object multipliers = component.byVertex(u -> component.byVertex(v -> Arrays.stream(leaving[u])
                .filter(end -> ends[end ^ 1] == v)
                .<Object>mapToObj(end ->
                        component.byColor(a -> component.byColor(c -> evidence.multipliers()[end][a * colors + c])))
                .findFirst()
                .orElse(0)));
        return List.of(values, multipliers, potential.steepestDrop(), potential.steepestPrice());
    }

    /** The k-th token of a color goes to the k-th of its targets along the path. */
    private static List<Object> inversions(Numbering component) {
        Instance local = component.local();
        Graph path = local.graph();
        int[] position = Distances.from(
                path,
                IntStream.range(0, path.vertexCount())
                        .filter(v -> path.degree(v) < 2)
                        .min()
                        .orElseThrow());
        int[][] targets = Groups.byKey(local.target(), local.colorCount());
        Object goals = component.byColor(color ->
                Arrays.stream(targets[color]).map(v -> position[v]).sorted().toArray());
        return List.of(INVERSIONS, goals, component.row(position));
    }

    /** A leaf joins the color that it holds with the one that it wants. The checker sees for itself which groups count. */
    private static List<Object> tours(Numbering component) {
        Instance local = component.local();
        int center = IntStream.range(0, local.vertexCount())
                .filter(v -> local.graph().degree(v) == local.vertexCount() - 1)
                .findFirst()
                .orElseThrow();
        int[] joins = IntStream.range(0, local.vertexCount())
                .filter(v -> v != center && local.initial(v) != local.target(v))
                .flatMap(v -> IntStream.of(local.initial(v), local.target(v)))
                .toArray();
        int[][] groups = Component.vertexSets(Graph.of(local.colorCount(), joins));
        int[] groupOf = new int[local.colorCount()];
        for (int group = 0; group < groups.length; group++) {
            for (int color : groups[group]) {
                groupOf[color] = group;
            }
        }
        return List.of(
                TOURS,
                component.byColor(color -> groupOf[color]),
                component.vertices()[center],
                IntStream.range(0, groups.length)
                        .filter(group -> groups[group].length > 1)
                        .toArray());
    }

    private static List<Object> packing(Numbering component, PackingTree tree) {
        if (!(tree instanceof PackingTree.Weights weights)) {
            throw new OutsideTheorem("a packing with branches");
        }
        PackingHints packing = new PackingHints(component.local(), weights);
        Object distances = component.byColor(start -> {
            long[] row = packing.distancesFrom(start);
            return component.byColor(color -> row[color]);
        });
        return List.of(PACKING, distances, component.row(packing.weights()), weights.denominator());
    }

    private static List<Object> search(Numbering component, Evidence.Search search) {
        Instance local = component.local();
        int[][] targets = Groups.byKey(local.target(), local.colorCount());
        long[][] rows = new long[targets.length][];
        Arrays.setAll(
                rows,
                color -> search.rows()[color].length == 0
                        ? PricedDistances.from(local, targets[color])
                        : search.rows()[color]);
        Evidence.Pairs pairs = search.pairs();
        if (pairs != null && Tolls.of(local, rows).isPresent()) {
            throw new OutsideTheorem("a search with tolls");
        }
        return List.of(
                SEARCH,
                component.byColor(color -> component.row(rows[color])),
                pairs == null ? 0 : pairs(component, pairs),
                search.maxPrice(),
                search.backwards() ? 1 : 0);
    }
}
