package org.tokenswap.solver.approx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairTable;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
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
    /** From this length on, a focused beam finds shorter sequences than a full one. */
    private static final int FOCUS_FROM_LENGTH = 60;

    /** The assignment in one direction. */
    private record Route(Direction direction, Destinations destinations) {
        static List<Route> both(Destinations given) {
            return Direction.both(given.instance()).stream()
                    .map(direction -> new Route(direction, given.in(direction)))
                    .toList();
        }

        SwapSequence byHappySwaps(Strain strain, boolean inRounds, Deadline deadline) {
            return direction.asGiven(HappySwaps.sort(destinations, strain, inRounds, deadline));
        }
    }

    @Override
    public boolean takesCosts() {
        return true;
    }

    @Override
    public void solve(Job job) {
        Instance instance = job.instance();
        if (!Prices.areUnit(instance)) {
            PricedApproximation.solve(job);
            return;
        }
        if (!Destinations.fits(instance, job.options())) {
            job.offer(LeafByLeafSort.sort(instance, job.deadline()));
            job.raise(PotentialBound.lowerBound(instance, job.deadline()));
            job.deadline().check();
            return;
        }
        Destinations destinations = Destinations.assign(instance, job.options().threads(), job.deadline());
        job.raise(Parity.roundUp(instance, (destinations.totalDistance() + 1) / 2));
        List<Route> routes = Route.both(destinations);
        forEachStrain(
                job, routes, POWERS, (route, strain) -> job.offer(route.byHappySwaps(strain, false, job.deadline())));
        long swapsPerLevel = instance.graph().edgeCount() + instance.vertexCount() / 4;
        // Past device sizes a beam is worth more time, up to a point.
        long effort = BEAM_EFFORT * Math.min(4, 1 + job.upper() / 100);
        int width = (int) Math.min(MAX_BEAM_WIDTH, effort / (job.upper() * swapsPerLevel));
        if (width > 1) {
            long toBeat = job.upper() + job.upper() / 8;
            boolean focused = job.upper() >= FOCUS_FROM_LENGTH;
            forEachStrain(
                    job,
                    routes,
                    BEAM_POWERS,
                    (route, strain) -> Beam.byStrain(route.destinations, strain, width)
                            .search(toBeat, focused, job.deadline())
                            .ifPresent(swaps -> job.offer(Windows.shorten(
                                    instance, route.direction.asGiven(swaps), WINDOW_EFFORT / 8, job.deadline()))));
        }
        polish(job, WINDOW_EFFORT + 20 * job.upper());
    }

    /** Offers sequences of low depth. */
    public static void offerShallow(Job job) {
        sortByHappySwaps(job, true);
    }

    /** Offers short sequences, in a small part of the time that {@link #solve} takes. */
    static void sortQuickly(Job job) {
        sortByHappySwaps(job, false);
    }

    private static void sortByHappySwaps(Job job, boolean inRounds) {
        if (Destinations.fits(job.instance(), job.options())) {
            List<Route> routes = Route.both(Destinations.assign(
                    job.instance().withCosts(null), job.options().threads(), job.deadline()));
            forEachStrain(
                    job,
                    routes,
                    POWERS,
                    (route, strain) -> job.offer(route.byHappySwaps(strain, inRounds, job.deadline())));
        } else {
            job.offer(LeafByLeafSort.sort(job.instance(), job.deadline()));
        }
    }

    private static void forEachStrain(Job job, List<Route> routes, double[] powers, BiConsumer<Route, Strain> attempt) {
        Instance instance = job.instance();
        boolean hasBlanks = IntStream.range(0, instance.colorCount()).anyMatch(instance::isBlank);
        List<Runnable> attempts = new ArrayList<>();
        for (double power : powers) {
            for (Route route : routes) {
                for (boolean freeBlanks : hasBlanks ? List.of(true, false) : List.of(false)) {
                    attempts.add(() -> attempt.accept(route, new Strain(route.destinations, power, freeBlanks)));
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

    /** Improves the job's sequence by a beam search under the pair potential of one direction. */
    public static void followPairs(Job job, Direction direction, PairTable pairs, int width) {
        for (boolean focused : List.of(true, false)) {
            if (!job.isSettled()) {
                Beam.byPairs(direction.instance(), pairs, width)
                        .search(job.upper() + 3, focused, job.deadline())
                        .map(direction::asGiven)
                        .ifPresent(swaps -> job.offer(
                                swaps.length() <= job.lower()
                                        ? swaps
                                        : Windows.shorten(job.instance(), swaps, 20L * width, job.deadline())));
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
