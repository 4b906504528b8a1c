package org.tokenswap.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.bound.Direction;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Status;
import org.tokenswap.solver.Job;

class TollRoundsTest {
    private static final Options BY_COST = Options.defaults().withObjective(Objective.COST);

    @Provide
    Arbitrary<Instance> connected() {
        return Oracle.connected(7);
    }

    /** No starter runs, as it would settle instances of this size before any price is capped. */
    @Property(tries = 400)
    void cappedPricesLeadToTheOptimum(
            @ForAll("connected") Instance given, @ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int threads) {
        Random random = new Random(seed);
        long dear = random.nextBoolean() ? 1000 : 1L << 46;
        Instance instance = Prices.with(
                given,
                IntStream.range(0, (int) given.graph().edgeCount())
                        .mapToLong(
                                edge -> 1 + random.nextInt(3) + (random.nextBoolean() ? dear * random.nextInt(3) : 0))
                        .toArray());
        Job job = Job.fresh(instance, BY_COST.withThreads(threads).withMemoryLimit(1 << 22));
        Assume.that(TollRounds.applies(job));
        TollRounds.solve(job, TollRoundsTest::searchPlainly);
        // Where no token must cross a dear edge, the rest of the plan goes on.
        searchPlainly(job);
        assertThat(job.lower()).isEqualTo(job.upper()).isEqualTo(Oracle.cheapest(instance));
    }

    private static void searchPlainly(Job job) {
        SearchSetup.plain(Direction.forwards(job.instance()), job.deadline()).deepen(job, Iteration.UNLIMITED);
    }

    @ParameterizedTest
    @CsvSource({"7,1000000", "7,100000000000000", "12,1000000", "12,60000000000000"})
    void aReversalAcrossTwoDearEdgesIsCertified(int n, long dear, @TempDir Path folder) {
        Instance reversal = Instance.of(
                Graph.parse("path:" + n),
                IntStream.range(0, n).map(v -> n - 1 - v).toArray(),
                IntStream.range(0, n).toArray());
        Instance instance = Prices.with(
                reversal,
                IntStream.range(0, n - 1)
                        .mapToLong(edge -> edge == 1 || edge == n - 3 ? dear : 1)
                        .toArray());
        assertThat(TokenSwap.check(TokenSwap.certify(instance, BY_COST, folder)).status())
                .contains(Status.OPTIMAL);
    }
}
