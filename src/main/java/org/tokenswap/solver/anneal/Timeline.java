package org.tokenswap.solver.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Layers;
import org.tokenswap.model.SwapSequence;

/**
 * A sequence as each token's own list of swaps, at moments of a fine clock. No round ties independent swaps together, so any two
 * tokens can be compared along their whole ways. A hot loop: its moves allocate nothing.
 *
 * <p>Entry 0 of a token is its start and entry i its i-th swap; a <em>stay</em> lasts from an entry to the next. Where two
 * tokens are neighbors during two pairs of stays, a swap between them can be toggled at both, and their ways in between
 * exchanged. The end does not change. Tokens of one color need only one toggle, and their swap, a ghost, is free.
 */
final class Timeline {
    static final int MAX_SWAPS = 2_000_000;

    private static final int ID_BITS = 23;
    private static final long END = 1L << (62 - ID_BITS);
    private static final int NO_SWAP = -1;

    /** The entries that each token has room for. */
    final int stride;

    final long[] moment;

    /** The token's vertex from this entry on. */
    final char[] vertex;

    final int[] swap;
    final int[] swapCount;

    private final AnnealingTables tables;
    private final FastRandom generator;

    /** By swap, the exclusive or of its two tokens. */
    private final int[] tokens;

    private final IntArrayList freeIds = new IntArrayList();
    private final long[] order;
    private final long[] spareMoment;
    private final char[] spareVertex;
    private final int[] spareSwap;
    private long price;

    Timeline(AnnealingTables tables, SwapSequence sequence, FastRandom generator) {
        this.tables = tables;
        this.generator = generator;
        int n = tables.n;
        stride = stride(n, sequence);
        moment = new long[n * stride];
        vertex = new char[n * stride];
        swap = new int[n * stride];
        swapCount = new int[n];
        tokens = new int[2 * (int) sequence.length() + 4 * n];
        order = new long[tokens.length];
        spareMoment = new long[2 * stride];
        spareVertex = new char[2 * stride];
        spareSwap = new int[2 * stride];
        IntStream.range(0, tokens.length).forEach(freeIds::add);
        int[] tokenOn = IntStream.range(0, n).toArray();
        long[] clock = {0};
        Layers.inRounds(sequence).forEach((u, v) -> {
            int id = freeIds.popInt();
            clock[0] += END / (sequence.length() + 1);
            tokens[id] = tokenOn[u] ^ tokenOn[v];
            price += priceOf(tokenOn[u], tokenOn[v], u, v);
            set(tokenOn[u] * stride + ++swapCount[tokenOn[u]], clock[0], v, id);
            set(tokenOn[v] * stride + ++swapCount[tokenOn[v]], clock[0], u, id);
            IntArrays.swap(tokenOn, u, v);
        });
        for (int token = 0; token < n; token++) {
            set(token * stride, 0, token, NO_SWAP);
            set(last(token) + 1, END, 0, NO_SWAP);
        }
    }

    private static int stride(int n, SwapSequence sequence) {
        int[] moves = new int[n];
        sequence.forEach((u, v) -> {
            IntArrays.swap(moves, u, v);
            moves[u]++;
            moves[v]++;
        });
        return 2 * Arrays.stream(moves).max().orElse(0) + 40;
    }

    static double bytes(int n, SwapSequence sequence) {
        return sequence.length() > MAX_SWAPS
                ? Double.POSITIVE_INFINITY
                : 14.0 * n * stride(n, sequence) + 64.0 * sequence.length();
    }

    private void set(int entry, long when, int where, int id) {
        moment[entry] = when;
        vertex[entry] = (char) where;
        swap[entry] = id;
    }

    private long priceOf(int a, int b, int u, int v) {
        return tables.colorOf[a] == tables.colorOf[b] ? 0 : tables.exactPrice(u, v);
    }

    long price() {
        return price;
    }

    int size() {
        return tokens.length - freeIds.size();
    }

    int last(int token) {
        return token * stride + swapCount[token];
    }

    int partner(int token, int entry) {
        return tokens[swap[entry]] ^ token;
    }

    /** Returns the entry at which a token has the same swap as another entry. */
    int twin(int token, int entry) {
        int found = token * stride + 1;
        while (swap[found] != swap[entry]) {
            found++;
        }
        return found;
    }

    /** Tells whether two stays overlap for long enough to put a swap between them. */
    boolean overlap(int i, int j) {
        return Math.min(moment[i + 1], moment[j + 1]) - Math.max(moment[i], moment[j]) > 2;
    }

    /** Moves a swap close to the earliest or the latest moment that its neighbors allow, which changes the overlaps most. */
    void retime(int i, int j) {
        long low = Math.max(moment[i - 1], moment[j - 1]);
        long room = Math.min(moment[i + 1], moment[j + 1]) - low;
        long random = generator.next();
        long offset = 1 + ((room * (40 + (random & 255))) >> 11);
        if (room > 16) {
            moment[i] = random < 0 ? low + offset : low + room - offset;
            moment[j] = moment[i];
        }
    }

    /**
     * Toggles a swap of the tokens a and b at their stays i1 and j1, and at the later stays i2 and j2.
     *
     * @param had1 whether the earlier stays end in a swap with each other, which goes; otherwise one is added
     */
    void toggleTwice(int a, int b, int i1, int j1, boolean had1, int i2, int j2, boolean had2) {
        if (swapCount[a] + swapCount[b] + 6 >= stride || freeIds.size() < 2) {
            return;
        }
        // The later toggle goes first, so that the earlier stays keep their entries.
        toggle(a, b, i2, j2, had2);
        toggle(a, b, i1, j1, had1);
    }

    /** Toggles a ghost: a swap of two tokens of one color. */
    void toggleGhost(int a, int b, int i, int j, boolean had) {
        if (swapCount[a] + swapCount[b] + 6 < stride && !freeIds.isEmpty()) {
            toggle(a, b, i, j, had);
        }
    }

    private void toggle(int a, int b, int i, int j, boolean had) {
        int skipped = had ? 2 : 1;
        int tailOfA = last(a) + 2 - i - skipped;
        int tailOfB = last(b) + 2 - j - skipped;
        long change = priceOf(a, b, vertex[i], vertex[j]);
        price += had ? -change : change;
        long when = had ? 0 : generator.between(Math.max(moment[i], moment[j]), Math.min(moment[i + 1], moment[j + 1]));
        if (had) {
            freeIds.add(swap[i + 1]);
        }
        keep(i + skipped, 0, tailOfA, a ^ b);
        keep(j + skipped, stride, tailOfB, a ^ b);
        int added = had ? 0 : 1;
        if (!had) {
            int id = freeIds.popInt();
            tokens[id] = a ^ b;
            set(i + 1, when, vertex[j], id);
            set(j + 1, when, vertex[i], id);
        }
        restore(stride, i + 1 + added, tailOfB);
        restore(0, j + 1 + added, tailOfA);
        swapCount[a] = i + added + tailOfB - 1 - a * stride;
        swapCount[b] = j + added + tailOfA - 1 - b * stride;
    }

    /** Copies entries aside, and hands their swaps to the other token. A swap of the two with each other is handed over twice. */
    private void keep(int from, int to, int count, int bothTokens) {
        for (int k = 0; k < count; k++) {
            spareMoment[to + k] = moment[from + k];
            spareVertex[to + k] = vertex[from + k];
            spareSwap[to + k] = swap[from + k];
        }
        for (int k = 0; k + 1 < count; k++) {
            tokens[swap[from + k]] ^= bothTokens;
        }
    }

    private void restore(int from, int to, int count) {
        for (int k = 0; k < count; k++) {
            set(to + k, spareMoment[from + k], spareVertex[from + k], spareSwap[from + k]);
        }
    }

    /** Spaces all swaps evenly, in their order, before some crowd together past the clock's resolution. */
    void respace() {
        int size = sortSwaps();
        long[] byId = new long[tokens.length];
        for (int rank = 0; rank < size; rank++) {
            byId[idOf(order[rank])] = (rank + 1L) * (END / (size + 1));
        }
        for (int token = 0; token < tables.n; token++) {
            for (int i = token * stride + 1; i <= last(token); i++) {
                moment[i] = byId[swap[i]];
            }
        }
    }

    private int sortSwaps() {
        int size = 0;
        for (int token = 0; token < tables.n; token++) {
            for (int i = token * stride + 1; i <= last(token); i++) {
                if (vertex[i] < vertex[i - 1]) {
                    order[size++] = moment[i] << ID_BITS | swap[i];
                }
            }
        }
        Arrays.sort(order, 0, size);
        return size;
    }

    private static int idOf(long key) {
        return (int) (key & ((1 << ID_BITS) - 1));
    }

    /** Returns the swaps in order, without the ghosts. */
    SwapSequence sequence() {
        int[] ends = new int[2 * tokens.length];
        for (int token = 0; token < tables.n; token++) {
            for (int i = token * stride + 1; i <= last(token); i++) {
                if (tables.colorOf[token] != tables.colorOf[partner(token, i)]) {
                    ends[2 * swap[i]] = Math.min(vertex[i], vertex[i - 1]);
                    ends[2 * swap[i] + 1] = Math.max(vertex[i], vertex[i - 1]);
                }
            }
        }
        IntArrayList swaps = new IntArrayList();
        for (int rank = 0, size = sortSwaps(); rank < size; rank++) {
            int id = idOf(order[rank]);
            if (ends[2 * id + 1] > 0) {
                swaps.addElements(swaps.size(), ends, 2 * id, 2);
            }
        }
        return SwapSequence.of(swaps.toIntArray());
    }
}
