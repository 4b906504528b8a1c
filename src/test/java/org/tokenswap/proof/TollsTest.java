package org.tokenswap.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tokenswap.Oracle;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.MeetingProgram;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairSaturation;
import org.tokenswap.bound.TollSplit;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

class TollsTest {
    private static final Deadline NEVER = Deadline.never();

    private static final Instance REVERSAL = Prices.with(
            Instance.of(Graph.parse("path:3"), new int[] {0, 1, 2}, new int[] {2, 1, 0}), new long[] {1001, 1002});

    @Provide
    Arbitrary<Instance> connected() {
        return Oracle.connected(7);
    }

    private static long bound(Instance instance, Evidence evidence) throws IOException {
        return new Checker(name -> InputStream.nullInputStream(), () -> {})
                .priceBound(instance, evidence, Long.MAX_VALUE);
    }

    private static void assertNoRefutation(Instance instance, Evidence.Search search, long price) {
        Evidence forged = new Evidence.Search(search.backwards(), search.rows(), search.pairs(), price, Long.MAX_VALUE);
        assertThatThrownBy(() -> bound(instance, forged)).hasMessageContaining("finds a solution");
    }

    @Test
    void theLeastTollCountsTheSwapsThatDistancesMiss() {
        long[][] rows = {{2000, 1000, 0}, {1000, 0, 1000}, {0, 1000, 2000}};
        Tolls tolls = Tolls.of(REVERSAL, rows).orElseThrow();
        assertThat(tolls.least()).isEqualTo(3000);
        assertThat(Prices.byEdge(tolls.rest())).containsExactly(1, 2);
    }

    @Test
    void potentialsThatUseUpAPriceSplitNothing() {
        assertThat(Tolls.of(REVERSAL, new long[][] {{1001, 0, 0}, {0, 0, 0}, {0, 0, 0}}))
                .isEmpty();
    }

    @Test
    void aSearchForTheLeastTollThatIsCutShortStillGivesABound() {
        Instance line = Oracle.shuffled("path:30", 30, 1);
        Instance dear =
                Prices.with(line, LongStream.generate(() -> 11).limit(29).toArray());
        assertThat(TollSplit.above(1, dear, NEVER).orElseThrow().leastToll())
                .isBetween(5 * PathChecker.inversions(line), 10 * PathChecker.inversions(line));
    }

    /** The rows are arbitrary steps, and the pair potential is as strong as it can be for either set of prices. */
    @Property(tries = 400)
    void noForgedSplitRefutesTheOptimum(@ForAll("connected") Instance given, @ForAll long seed) {
        Random random = new Random(seed);
        long step = 1L + random.nextInt(20);
        Instance instance = Prices.with(
                given, random.longs(given.graph().edgeCount(), step, step + 9).toArray());
        boolean[] high = new boolean[instance.vertexCount()];
        for (int v = 0; v < high.length; v++) {
            high[v] = random.nextBoolean();
        }
        long[][] rows = new long[instance.colorCount()][high.length];
        for (long[] row : rows) {
            long rise = random.nextLong(-step, step + 1);
            boolean alike = random.nextInt(4) > 0;
            Arrays.setAll(row, v -> (alike ? high[v] : random.nextBoolean()) ? rise : 0);
        }
        Instance aimed = random.nextBoolean()
                ? instance
                : Tolls.of(instance, rows).map(Tolls::rest).orElse(instance);
        Evidence.Pairs pairs = new PairProgram(aimed).improve(200, 1, NEVER);
        assertNoRefutation(instance, new Evidence.Search(false, rows, pairs, 0, 0), Oracle.cheapest(instance));
    }

    @Property(tries = 500, maxDiscardRatio = 20)
    void evidenceForTheRestAddsToTheLeastTollAndNoFurther(
            @ForAll("connected") Instance given, @ForAll long seed, @ForAll boolean backwards) throws IOException {
        Instance instance = Oracle.priced(given, seed);
        TollSplit split =
                TollSplit.above(2 * Prices.least(instance), instance, NEVER).orElse(null);
        Assume.that(split != null);
        long optimum = Oracle.cheapest(instance);
        long rest = Oracle.cheapest(split.rest());
        assertThat(split.leastToll() + rest).isLessThanOrEqualTo(optimum);

        Evidence meetings = new MeetingProgram(split.rest()).improve(NEVER);
        assertThat(bound(instance, split.lift(meetings, 0).orElseThrow())).isLessThanOrEqualTo(optimum);

        Direction direction = Direction.both(split.rest()).get(backwards ? 1 : 0);
        Evidence.Pairs pairs =
                PairSaturation.saturate(direction, new PairProgram(split.rest()).improve(200, 1, NEVER), NEVER);
        Assume.that(new PairPotential(direction.instance(), pairs).fitsSearch(optimum));
        Evidence.Search lifted = (Evidence.Search)
                split.lift(new Evidence.Search(backwards, new long[0][], pairs, rest - 1, Long.MAX_VALUE), rest)
                        .orElseThrow();
        assertThat(bound(instance, lifted)).isEqualTo(split.leastToll() + rest);
        assertNoRefutation(instance, lifted, optimum);
    }
}
