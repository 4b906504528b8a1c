package org.tokenswap.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.model.Instance;

/**
 * The wrong vertices of a feasible instance, each an arc from the color that it holds to the color that it wants. A
 * solution needs at least as many swaps as there are arcs, less the most cycles that they split into; on a clique,
 * exactly as many.
 *
 * <p>At a color with a single arc in and out there is no choice, so such arcs are joined into chains. Chains that close
 * are cycles already. The others make up {@link #pairs}, whose colors are numbered afresh.
 */
public final class VertexTypes {
    private final int[] following;
    private final int[] colors;
    private final IntArrayList closedChains = new IntArrayList();
    private final int[] openChains;
    private final int[] arcOfChain;
    private final PairGraph pairs;
    private final int wrongCount;

    public VertexTypes(Instance instance) {
        int[] wrong = IntStream.range(0, instance.vertexCount())
                .filter(v -> instance.initial(v) != instance.target(v))
                .toArray();
        wrongCount = wrong.length;
        int[] holders = new int[instance.colorCount()];
        int[] holder = new int[instance.colorCount()];
        for (int v : wrong) {
            holders[instance.initial(v)]++;
            holder[instance.initial(v)] = v;
        }
        following = new int[instance.vertexCount()];
        for (int v : wrong) {
            following[v] = holders[instance.target(v)] == 1 ? holder[instance.target(v)] : -1;
        }
        colors = IntStream.range(0, holders.length)
                .filter(color -> holders[color] > 1)
                .toArray();
        boolean[] chained = new boolean[following.length];
        IntArrayList starts = new IntArrayList();
        IntArrayList from = new IntArrayList();
        IntArrayList to = new IntArrayList();
        // Chains from a repeated color come first; what they leave over are rings of lone colors.
        for (boolean rings : new boolean[] {false, true}) {
            for (int start : wrong) {
                if (chained[start] || (!rings && holders[instance.initial(start)] == 1)) {
                    continue;
                }
                int last = start;
                for (; following[last] >= 0 && following[last] != start; last = following[last]) {
                    chained[last] = true;
                }
                chained[last] = true;
                following[last] = -1;
                if (instance.initial(start) == instance.target(last)) {
                    closedChains.add(start);
                } else {
                    starts.add(start);
                    from.add(indexOf(instance.initial(start)));
                    to.add(indexOf(instance.target(last)));
                }
            }
        }
        openChains = starts.toIntArray();
        pairs = PairGraph.of(colors.length, from.toIntArray(), to.toIntArray());
        arcOfChain = IntStream.range(0, openChains.length)
                .map(i -> pairs.find(from.getInt(i), to.getInt(i)))
                .toArray();
    }

    public PairGraph pairs() {
        return pairs;
    }

    /** Returns the instance's color for a color of {@link #pairs}. */
    public int color(int index) {
        return colors[index];
    }

    /** Returns the color of {@link #pairs} for a color of the instance, or a negative number. */
    public int indexOf(int color) {
        return Arrays.binarySearch(colors, color);
    }

    /** Returns the swaps that a clique needs when {@link #pairs} splits into this many cycles. */
    public long swapsFor(long cycles) {
        return wrongCount - closedChains.size() - cycles;
    }

    /** Returns the first vertex of each closed chain. */
    public int[] closedChains() {
        return closedChains.toIntArray();
    }

    /** Returns, for each arc of {@link #pairs}, the first vertices of its chains. */
    public int[][] chainsByArc() {
        int[][] chains = Groups.byKey(arcOfChain, pairs.arcCount());
        for (int[] group : chains) {
            Arrays.setAll(group, i -> openChains[group[i]]);
        }
        return chains;
    }

    /** Returns the next vertex of a chain, which holds the color that this one wants; -1 after the last. */
    public int following(int vertex) {
        return following[vertex];
    }
}
