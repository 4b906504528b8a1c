package org.tokenswap.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.PricedDistances;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.Tolls;

/** An instance whose prices above a cap are {@link Tolls}. It carries evidence from the rest back to the whole prices. */
public final class TollSplit {
    private final Instance whole;
    private final Instance rest;
    private final long[][] rows;
    private final long leastToll;

    private TollSplit(Instance whole, long[][] rows, Tolls tolls) {
        this.whole = whole;
        this.rows = rows;
        rest = tolls.rest();
        leastToll = tolls.least();
    }

    /** Splits the prices of a connected, feasible instance. Empty when every token has a way home below the cap. */
    public static Optional<TollSplit> above(long cap, Instance instance, Deadline deadline) {
        Arcs arcs = new Arcs(instance.graph());
        long[] excess = Arrays.stream(arcs.prices(instance))
                .map(price -> Math.max(0, price - cap))
                .toArray();
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        long[][] rows = new long[targets.length][];
        for (int color = 0; color < rows.length; color++) {
            deadline.check();
            rows[color] = targets[color].length == 1
                    ? PricedDistances.beyond(cap, instance, targets[color])
                    : Transport.solve(instance, arcs, excess, color, deadline).pricedPotential();
        }
        return Tolls.of(instance, rows)
                .map(tolls -> new TollSplit(instance, rows, tolls))
                .filter(split -> split.leastToll > 0);
    }

    public Instance rest() {
        return rest;
    }

    public long leastToll() {
        return leastToll;
    }

    public long tollOf(SwapSequence swaps) {
        return Prices.of(whole, swaps) - Prices.of(rest, swaps);
    }

    /** Turns evidence for a bound on the rest into evidence for the whole prices. It may prove less than the sum of the bounds. */
    public Optional<Evidence> lift(Evidence evidence, long bound) {
        if (evidence instanceof Evidence.Pairs pairs) {
            return Optional.of(new Evidence.Search(false, rows, pairs, leastToll + bound - 1, 1));
        } else if (evidence instanceof Evidence.Search search && search.pairs() != null) {
            return Optional.of(lift(search));
        } else if (evidence instanceof Evidence.Meetings meetings) {
            return Optional.of(lift(meetings));
        }
        return Optional.empty();
    }

    private Evidence lift(Evidence.Search search) {
        if (!search.backwards()) {
            return new Evidence.Search(false, rows, search.pairs(), leastToll + search.maxPrice(), search.nodes());
        }
        Direction back = Direction.both(whole).get(1);
        long[][] negated = Arrays.stream(back.givenColors())
                .mapToObj(
                        color -> Arrays.stream(rows[color]).map(value -> -value).toArray())
                .toArray(long[][]::new);
        // A search for the least toll that is cut short gets to different bounds from the two ends.
        long least = Tolls.of(back.instance(), negated).orElseThrow().least();
        return new Evidence.Search(true, negated, search.pairs(), least + search.maxPrice(), search.nodes());
    }

    /** Each of a swap's two tokens pays half of its toll. */
    private Evidence lift(Evidence.Meetings meetings) {
        long half = Math.min(meetings.scale(), MeetingProgram.maxScale(whole) / 2);
        double factor = 2.0 * half / meetings.scale();
        return new Evidence.Meetings(
                IntStream.range(0, rows.length)
                        .mapToObj(color -> IntStream.range(0, whole.vertexCount())
                                .mapToLong(v -> half * rows[color][v] + Math.round(factor * meetings.rows()[color][v]))
                                .toArray())
                        .toArray(long[][]::new),
                2 * half);
    }
}
