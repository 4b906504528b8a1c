package org.tokenswap.solver.approx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tokenswap.bound.Direction;
import org.tokenswap.graph.Parity;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;

/**
 * A good sequence, fast, on any graph: an assignment, happy swaps, beam search, and exact re-solving of windows. Its effort
 * is counted in steps and not in time, so the length is the same on every machine.
 */
public final class Approximation {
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

    private Approximation() {}

    public static boolean fits(Job job) {
        return Destinations.fits(job.instance(), job.options());
    }

    private static List<Route> routes(Job job) {
        return Route.both(job.tables()
                .get(
                        Destinations.class,
                        () -> Destinations.assign(
                                job.instance().withCosts(null), job.options().threads(), job.deadline())));
    }

    /** Offers short sequences or, for the depth, shallow ones. It ignores costs. */
    public static void byHappySwaps(Job job) {
        List<Route> routes = routes(job);
        if (!job.aim().isDepth()) {
            job.raise(Parity.roundUp(job.instance(), (routes.get(0).destinations.totalDistance() + 1) / 2));
        }
        forEachStrain(
                job,
                routes,
                POWERS,
                (route, strain) ->
                        job.offer(route.byHappySwaps(strain, job.aim().isDepth(), job.deadline())));
    }

    /** Takes a job without costs that has a sequence. */
    public static void byBeam(Job job) {
        Instance instance = job.instance();
        long swapsPerLevel = instance.graph().edgeCount() + instance.vertexCount() / 4;
        // Past device sizes a beam is worth more time, up to a point.
        long effort = BEAM_EFFORT * Math.min(4, 1 + job.upper() / 100);
        int width = (int) Math.min(MAX_BEAM_WIDTH, effort / (job.upper() * swapsPerLevel));
        if (width > 1) {
            long toBeat = job.upper() + job.upper() / 8;
            boolean focused = job.upper() >= FOCUS_FROM_LENGTH;
            forEachStrain(
                    job,
                    routes(job),
                    BEAM_POWERS,
                    (route, strain) -> Beam.byStrain(route.destinations, strain, width)
                            .search(toBeat, focused, job.deadline())
                            .ifPresent(swaps -> job.offer(Windows.shorten(
                                    instance, route.direction.asGiven(swaps), WINDOW_EFFORT / 8, job.deadline()))));
        }
    }

    /** Takes a job without costs that has a sequence. */
    public static void byWindows(Job job) {
        job.offer(Windows.shorten(job.instance(), job.best(), WINDOW_EFFORT + 20 * job.upper(), job.deadline()));
    }

    private static void forEachStrain(Job job, List<Route> routes, double[] powers, BiConsumer<Route, Strain> work) {
        Instance instance = job.instance();
        boolean hasBlanks = IntStream.range(0, instance.colorCount()).anyMatch(instance::isBlank);
        List<Runnable> attempts = new ArrayList<>();
        for (double power : powers) {
            for (Route route : routes) {
                for (boolean freeBlanks : hasBlanks ? List.of(true, false) : List.of(false)) {
                    attempts.add(() -> work.accept(route, new Strain(route.destinations, power, freeBlanks)));
                }
            }
        }
        Workers.forEach(attempts.size(), job.options().threads(), attempt -> {
            if (!job.isSettled()) {
                attempts.get(attempt).run();
            }
        });
    }
}
