package org.tokenswap.solver.approx;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tokenswap.bound.PairTable;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.graph.Parity;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * A good sequence, fast, on any graph: an assignment, happy swaps, beam search, and exact re-solving of windows. Its effort
 * is counted in steps and not in time, so the length is the same on every machine.
 */
public final class Approximation implements Solver {
    /** Swaps that one beam search may weigh. */
    private static final long BEAM_EFFORT = 2_000_000;

    private static final int MAX_BEAM_WIDTH = 2000;
    private static final long WINDOW_EFFORT = 100_000;
    private static final double[] POWERS = {1, 1.1, 1.4, 2};
    private static final double[] BEAM_POWERS = {1.2, 1.6};

    /** The assignment in one direction. A sequence found backwards is played in reverse. */
    private record Direction(Destinations destinations, boolean backwards) {
        static List<Direction> both(Destinations destinations) {
            return List.of(new Direction(destinations, false), new Direction(destinations.reversed(), true));
        }

        SwapSequence forwards(SwapSequence swaps) {
            return backwards ? reversed(swaps) : swaps;
        }
    }

    private static SwapSequence reversed(SwapSequence swaps) {
        return SwapSequence.of(IntArrays.reverse(swaps.toArray()));
    }

    @Override
    public void solve(Job job) {
        Instance instance = job.instance();
        if (!Destinations.fits(instance, job.options())) {
            job.offer(LeafByLeafSort.sort(instance, job.deadline()));
            job.raise(PotentialBound.lowerBound(instance, job.deadline()));
            job.deadline().check();
            return;
        }
        Destinations destinations = Destinations.assign(instance, job.options().threads(), job.deadline());
        job.raise(Parity.roundUp(instance, (destinations.totalDistance() + 1) / 2));
        List<Direction> directions = Direction.both(destinations);
        forEachStrain(
                job,
                directions,
                POWERS,
                (direction, strain) -> job.offer(
                        direction.forwards(HappySwaps.sort(direction.destinations, strain, false, job.deadline()))));
        long swapsPerLevel = instance.graph().edgeCount() + instance.vertexCount() / 4;
        // Past device sizes a beam is worth more time, up to a point.
        long effort = BEAM_EFFORT * Math.min(4, 1 + job.upper() / 100);
        int width = (int) Math.min(MAX_BEAM_WIDTH, effort / (job.upper() * swapsPerLevel));
        if (width > 1) {
            long toBeat = job.upper() + job.upper() / 8;
            forEachStrain(
                    job,
                    directions,
                    BEAM_POWERS,
                    (direction, strain) -> Beam.byStrain(direction.destinations, strain, width)
                            .search(toBeat, job.deadline())
                            .ifPresent(swaps -> job.offer(Windows.shorten(
                                    instance, direction.forwards(swaps), WINDOW_EFFORT / 8, job.deadline()))));
        }
        polish(job, WINDOW_EFFORT + 20 * job.upper());
    }

    /** Offers sequences of low depth. */
    public static void offerShallow(Job job) {
        if (Destinations.fits(job.instance(), job.options())) {
            List<Direction> directions = Direction.both(
                    Destinations.assign(job.instance(), job.options().threads(), job.deadline()));
            forEachStrain(
                    job,
                    directions,
                    POWERS,
                    (direction, strain) -> job.offer(
                            direction.forwards(HappySwaps.sort(direction.destinations, strain, true, job.deadline()))));
        }
    }

    private static void forEachStrain(
            Job job, List<Direction> directions, double[] powers, BiConsumer<Direction, Strain> attempt) {
        Instance instance = job.instance();
        boolean hasBlanks = IntStream.range(0, instance.colorCount()).anyMatch(instance::isBlank);
        List<Runnable> attempts = new ArrayList<>();
        for (double power : powers) {
            for (Direction direction : directions) {
                for (boolean freeBlanks : hasBlanks ? List.of(true, false) : List.of(false)) {
                    attempts.add(
                            () -> attempt.accept(direction, new Strain(direction.destinations, power, freeBlanks)));
                }
            }
        }
        int lanes = Math.min(job.options().threads(), 2);
        Workers.inLanes(lanes, lane -> {
            for (int i = lane; i < attempts.size() && !job.isSettled(); i += lanes) {
                attempts.get(i).run();
            }
        });
    }

    /** Improves the job's sequence by a beam search under a pair potential, from both ends. */
    public static void followPairs(Job job, PairTable pairs, int width) {
        for (boolean backwards : List.of(false, true)) {
            if (!job.isSettled()) {
                Beam.byPairs(job.instance(), pairs, backwards, width)
                        .search(job.upper() + 4, job.deadline())
                        .map(swaps -> backwards ? reversed(swaps) : swaps)
                        .ifPresent(swaps -> job.offer(
                                swaps.length() <= job.lower()
                                        ? swaps
                                        : Windows.shorten(job.instance(), swaps, 50L * width, job.deadline())));
            }
        }
    }

    private static void polish(Job job, long effort) {
        if (!job.isSettled()) {
            job.offer(Windows.shorten(job.instance(), job.bounds().best().orElseThrow(), effort, job.deadline()));
            job.deadline().check();
        }
    }
}
