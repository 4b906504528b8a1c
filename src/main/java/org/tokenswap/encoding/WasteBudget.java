package org.tokenswap.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.model.Instance;

/**
 * The clauses of {@link LayeredEncoding} that cap the total waste. A lone token has a counter of its own, so what a
 * solver learns about it holds at every time. The tokens of repeated colors share a counter per vertex.
 */
final class WasteBudget {
    private final Formula formula;
    private final Cnf cnf;
    private final int[][][] holds;
    private final Instance instance;
    private final Reach reach;
    private final int[][] incident;
    private final Totalizer totalizer;

    WasteBudget(Formula formula, int[][][] holds, Instance instance, Reach reach) {
        this.formula = formula;
        this.cnf = formula.cnf();
        this.holds = holds;
        this.instance = instance;
        this.reach = reach;
        incident = Groups.byKey(formula.edgeEnds(), instance.vertexCount());
        totalizer = new Totalizer(cnf, Math.toIntExact(reach.budget()));
    }

    void add() {
        int[] tokens = Groups.sizes(instance.initial(), instance.colorCount());
        int[] vertices = IntStream.range(0, instance.vertexCount()).toArray();
        int[] repeated = IntStream.range(0, tokens.length)
                .filter(color -> tokens[color] > 1)
                .toArray();
        List<int[]> counters = new ArrayList<>();
        for (int color = 0; color < tokens.length; color++) {
            if (tokens[color] == 1) {
                counters.add(count(new int[] {color}, vertices, true));
            }
        }
        for (int v : vertices) {
            counters.add(count(repeated, new int[] {v}, false));
        }
        counters.removeIf(counter -> counter.length == 0);
        totalizer.sum(counters);
    }

    /** Adds up the waste of the colors as they leave the vertices. At most one such move may fit in a layer. */
    private int[] count(int[] colors, int[] vertices, boolean loneToken) {
        int[] total = new int[0];
        for (int layer = 0; layer + 1 < holds.length; layer++) {
            total = totalizer.add(total, wasteInLayer(layer, colors, vertices));
            for (int v = 0; loneToken && v < vertices.length; v++) {
                // Implied, but it tells the solver the price of a position before the way there is chosen.
                cnf.add(-holds[layer + 1][v][colors[0]], Totalizer.atLeast(total, reach.wasteFromStart(colors[0], v)));
            }
        }
        return total;
    }

    private int[] wasteInLayer(int layer, int[] colors, int[] vertices) {
        int[] number = new int[0];
        for (int from : vertices) {
            for (int color : colors) {
                for (int end : incident[from]) {
                    int to = formula.edgeEnds()[end ^ 1];
                    int waste = reach.waste(color, from, to);
                    if (waste == 0 || !reach.allowsMove(color, from, to, layer)) {
                        continue;
                    }
                    if (number.length == 0) {
                        number = totalizer.newNumber(reach.maxWaste());
                    }
                    int swap = formula.swapLiterals()[layer][end / 2];
                    for (int amount = 1; amount <= waste; amount++) {
                        cnf.add(-holds[layer][from][color], -swap, Totalizer.atLeast(number, amount));
                    }
                }
            }
        }
        return number;
    }
}
