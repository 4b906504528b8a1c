package org.tokenswap.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.generate.Generators;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Layers;
import org.tokenswap.io.store.Digest;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Replay;
import org.tokenswap.model.SwapSequence;

class FrozenFormulaTest {
    /** Stored refutations depend on every clause. If this fails, add a version of the encoding; do not update the digest. */
    @ParameterizedTest
    @CsvSource({
        "grid:3x3,9,0fd7b7a58cc60966",
        "grid:3x4,3,b1ae3b7aa1ed98be",
        "cycle:7,4,6c70edbfce6945f7",
        "complete:8,5,8edd7b0594c703bc",
        "star:9,9,fa6efd95d2c3e11b"
    })
    void version1NeverChanges(String spec, int colors, String digest) throws Exception {
        Instance instance = Oracle.shuffled(spec, colors, 1);
        int[][] targets = Groups.byKey(instance.target(), colors);
        Potentials potentials = Potentials.of(
                instance,
                Stream.of(targets)
                        .map(set -> Distances.from(instance.graph(), set))
                        .toArray(int[][]::new));
        assertThat(digest(instance, potentials)).isEqualTo(digest);
    }

    private static String digest(Instance instance, Potentials potentials) throws IOException {
        StringWriter text = new StringWriter();
        for (int length = -1; length <= 14; length++) {
            LayeredEncoding.complete(instance, potentials, length, Cnf.MAX_CLAUSES)
                    .cnf()
                    .writeDimacs(text);
        }
        return Digest.of(text.toString());
    }

    @Test
    void version1NeverChangesUnderPoorPotentialsEither() throws Exception {
        Instance instance = Oracle.shuffled("grid:2x4", 3, 1);
        int[][] rows = IntStream.range(0, 3)
                .mapToObj(color -> Distances.from(instance.graph(), 2 * color))
                .toArray(int[][]::new);
        assertThat(digest(instance, Potentials.of(instance, rows))).isEqualTo("32f0e0dc6510a681");
    }

    @Test
    void lengthsPastTheWorstCaseGiveOneFormula() {
        Instance reversal = Instance.of(Graph.parse("path:5"), new int[] {4, 3, 2, 1, 0}, new int[] {0, 1, 2, 3, 4});
        Potentials potentials = PotentialBound.potentials(reversal, Deadline.never());
        assertThat(LayeredEncoding.complete(reversal, potentials, Long.MAX_VALUE, Cnf.MAX_CLAUSES)
                        .swapLiterals()
                        .length)
                .isEqualTo(10);
        assertThat(SequentialEncoding.encode(reversal, Long.MAX_VALUE, Cnf.MAX_CLAUSES)
                        .swapLiterals()
                        .length)
                .isEqualTo(10);
        assertThat(DepthEncoding.of(reversal, Long.MAX_VALUE, Cnf.MAX_CLAUSES)
                        .formula()
                        .swapLiterals()
                        .length)
                .isEqualTo(10);
    }

    @Property
    void theEstimateRefusesEveryFormulaPastTheLimit(
            @ForAll @IntRange(min = 2, max = 9) int colors,
            @ForAll @IntRange(min = 6, max = 30) int length,
            @ForAll long seed) {
        Instance instance = Oracle.shuffled("grid:3x3", colors, seed);
        Potentials potentials = PotentialBound.potentials(instance, Deadline.never());
        List<LongFunction<Formula>> encodings = List.of(
                limit -> LayeredEncoding.complete(instance, potentials, length, limit),
                limit -> SequentialEncoding.encode(instance, length, limit));
        for (LongFunction<Formula> encoding : encodings) {
            int clauses = encoding.apply(Cnf.MAX_CLAUSES).cnf().clauseCount();
            if (clauses > 2) {
                assertThatThrownBy(() -> encoding.apply(clauses - 1)).isInstanceOf(LimitException.class);
                assertThat(encoding.apply(6L * clauses).cnf().clauseCount()).isEqualTo(clauses);
            }
        }
    }

    @Property(tries = 50)
    void aDepthOrPricedFormulaFarPastTheLimitIsRefused(
            @ForAll @IntRange(min = 4, max = 9) int depth, @ForAll long seed) {
        Instance instance = Oracle.pricedAlike(Oracle.shuffled("grid:3x3", 9, seed), seed);
        List<LongFunction<Formula>> encodings = List.of(
                limit -> DepthEncoding.of(instance, depth, limit).formula(),
                limit -> PricedEncoding.of(instance, 200, depth, limit));
        for (LongFunction<Formula> encoding : encodings) {
            int clauses = encoding.apply(Cnf.MAX_CLAUSES).cnf().clauseCount();
            assertThatThrownBy(() -> encoding.apply(clauses / 2)).isInstanceOf(LimitException.class);
            assertThat(encoding.apply(2L * clauses + 1000).cnf().clauseCount()).isEqualTo(clauses);
        }
    }

    @Property(tries = 50)
    void theDescriptionOfAScheduleDecodesToIt(@ForAll long seed) {
        Instance instance = Oracle.shuffled("grid:2x3", 6, seed);
        SwapSequence schedule = Layers.inRounds(Oracle.shallowest(instance));
        DepthEncoding encoding = DepthEncoding.of(instance, Layers.depth(schedule), Cnf.MAX_CLAUSES);
        Formula formula = encoding.formula();
        BitSet described = encoding.describe(Layers.of(schedule));
        assertThat(Replay.firstError(instance, formula.decode(described))).isEmpty();
        // With six colors on six vertices, the formula has no variables but those described.
        assertThat(formula.cnf().clauses())
                .allMatch(clause -> Arrays.stream(clause)
                        .anyMatch(literal -> literal == Cnf.TRUE || described.get(Math.abs(literal)) == (literal > 0)));
    }

    @ParameterizedTest
    @CsvSource({"grid:3x3,9,78aeac023ab85bdc", "grid:3x4,3,f7fa91d40e1772ef", "star:9,8,d9ecc84fb1f72828"})
    void theDepthFormulaNeverChanges(String spec, int colors, String digest) throws IOException {
        StringWriter text = new StringWriter();
        for (int depth = 0; depth <= 6; depth++) {
            DepthEncoding.of(Oracle.shuffled(spec, colors, 1), depth, Cnf.MAX_CLAUSES)
                    .formula()
                    .cnf()
                    .writeDimacs(text);
        }
        assertThat(Digest.of(text.toString())).isEqualTo(digest);
    }

    @ParameterizedTest
    @CsvSource({"grid:2x3,6,a05a64c04b606aa9", "cycle:7,3,0d33020a190951b0"})
    void thePricedFormulaNeverChanges(String spec, int colors, String digest) throws IOException {
        Instance instance = Oracle.shuffled(spec, colors, 1);
        instance = instance.withCosts(Generators.costs(instance.graph(), 9, new Random(1)));
        StringWriter text = new StringWriter();
        for (int price = 0; price <= 40; price += 5) {
            PricedEncoding.of(instance, price, 2 + price / 5, Cnf.MAX_CLAUSES)
                    .cnf()
                    .writeDimacs(text);
        }
        assertThat(Digest.of(text.toString())).isEqualTo(digest);
    }
}
