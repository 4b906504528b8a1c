package org.tokenswap.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tokenswap.Oracle;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.PricedDistances;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.DetourChecker;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.MeetingPotential;

class WideBoundsTest {
    private static final Deadline NEVER = Deadline.never();

    @Provide
    Arbitrary<Instance> pricedOrNot() {
        return Oracle.pricedOrNot(7);
    }

    @Provide
    Arbitrary<Instance> connected() {
        return Oracle.connected(8);
    }

    @Property
    void theMeetingProgramGivesABound(@ForAll("pricedOrNot") Instance instance) {
        MeetingProgram program = new MeetingProgram(instance);
        long optimum = Oracle.cheapest(instance);
        while (program.iterations() < 600) {
            assertThat(MeetingPotential.lowerBound(instance, program.improve(NEVER), () -> {}))
                    .isLessThanOrEqualTo(optimum);
        }
    }

    @Property(tries = 1000)
    void anyMeetingPotentialIsABound(@ForAll("pricedOrNot") Instance instance, @ForAll long seed) {
        Random random = new Random(seed);
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        long[][] rows = Stream.of(targets)
                .map(set -> {
                    int steepness = random.nextInt(5);
                    return Arrays.stream(PricedDistances.from(instance, set))
                            .map(distance -> steepness * distance + random.nextInt(2))
                            .toArray();
                })
                .toArray(long[][]::new);
        assertThat(MeetingPotential.lowerBound(instance, new Evidence.Meetings(rows, 1 + random.nextInt(3)), () -> {}))
                .isLessThanOrEqualTo(Oracle.cheapest(instance));
    }

    @Test
    void meetingsSeeThatABlankDoesNotHelp() {
        Instance instance = Instance.ofMapping(Graph.parse("cycle:20"), Map.of(0, 6, 1, 7, 10, 16));
        MeetingProgram program = new MeetingProgram(instance);
        while (program.iterations() < 2000) {
            program.improve(NEVER);
        }
        assertThat(MeetingPotential.lowerBound(instance, program.improve(NEVER), () -> {}))
                .isGreaterThan(PotentialBound.lowerBound(instance, NEVER));
    }

    @Property(tries = 300)
    void detoursAreABound(@ForAll("connected") Instance instance) {
        assertThat(DetourChecker.lowerBound(instance, DetourGroups.find(instance, NEVER), () -> {}))
                .isBetween(
                        PotentialBound.lowerBound(instance, NEVER),
                        Oracle.optimum(instance).orElseThrow());
    }

    @Property(tries = 1000)
    void anyGroupsThatPassAreABound(@ForAll("connected") Instance instance, @ForAll long seed) {
        Random random = new Random(seed);
        DetourChecker checker = new DetourChecker(instance);
        int[][] groups = Stream.generate(() -> random.ints(3, 0, instance.colorCount())
                        .distinct()
                        .filter(checker::isLone)
                        .toArray())
                .limit(8)
                .filter(group -> checker.mustDetour(group, 1000))
                .toArray(int[][]::new);
        Evidence.Detours evidence = new Evidence.Detours(
                new int[instance.colorCount()][0],
                groups,
                random.ints(groups.length, 1, 4).toArray());
        assertThat(DetourChecker.lowerBound(instance, evidence, () -> {}))
                .isLessThanOrEqualTo(Oracle.optimum(instance).orElseThrow());
    }

    @Test
    void detoursRaiseTheBoundOfAFullPermutationPastSixtyColors() {
        Instance instance = Oracle.shuffled("heavy-hex:7", 115, 1);
        assertThat(DetourChecker.lowerBound(instance, DetourGroups.find(instance, NEVER), () -> {}))
                .isGreaterThan(PotentialBound.lowerBound(instance, NEVER) + 5);
    }
}
