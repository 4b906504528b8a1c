package org.tokenswap.hint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.PricedDistances;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PairPotential;
import org.tokenswap.proof.Tolls;

/** Evidence for a length or a cost, as {@code price_by} in {@code Evidence.v} takes it. */
final class PriceHints {
    private static final int POTENTIAL = 1;
    private static final int PAIRS = 2;
    private static final int MEETINGS = 3;
    private static final int INVERSIONS = 4;
    private static final int SEARCH = 5;

    /** The proven checker counts inversions and parity pair by pair. */
    private static final int MAX_VERTICES_FOR_PAIRS = 10_000;

    private PriceHints() {}

    static List<Object> of(Numbering component, Evidence evidence) {
        Instance local = component.local();
        if (local.vertexCount() > MAX_VERTICES_FOR_PAIRS
                && (evidence instanceof Evidence.Inversions || Parity.isFixed(local))) {
            throw new OutsideTheorem("inversions or parity on more than " + MAX_VERTICES_FOR_PAIRS + " vertices");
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
