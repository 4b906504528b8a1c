package org.tokenswap.solver.sat;

import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.Formula;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.encoding.PricedEncoding;
import org.tokenswap.encoding.SequentialEncoding;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;
import org.tokenswap.solver.Job;

/**
 * The fewest swaps by bounded-length formulas, for lengths from the lower bound up.
 *
 * <p>Layered formulas with few layers find solutions far faster than the complete one, so they are tried first. Their
 * failure proves nothing: only the formula with a layer for every swap raises the bound.
 */
public final class SatSolver {
    /** What an estimated clause takes in Sat4j, with its share of the variables and of the plain copy. */
    static final int BYTES_PER_CLAUSE = 160;

    private static final double LAYER_GROWTH = 1.4;
    private static final Duration HEAD_START = Duration.ofSeconds(1);

    private SatSolver() {}

    /** Builds the formula that is satisfiable exactly when the options' number of swaps suffices, within a depth if it is layered. */
    public static Formula formula(Instance instance, Options options, long maxDepth) {
        long length = options.maxSwaps().orElseThrow();
        if (options.encoding() == Encoding.SEQUENTIAL) {
            return SequentialEncoding.encode(instance, length, Cnf.MAX_CLAUSES);
        } else if (Imbalance.find(instance).isPresent()) {
            return Formula.unsatisfiable();
        }
        Potentials potentials = PotentialBound.potentials(instance, Deadline.never());
        return LayeredEncoding.shallow(instance, potentials, length, maxDepth, Cnf.MAX_CLAUSES);
    }

    public static long maxClauses(Options options) {
        return options.memoryLimit() / BYTES_PER_CLAUSE;
    }

    /** Settles a job. With {@code shallowFirst} it tries the shallow formulas itself; otherwise another step may {@linkplain #lookAhead do so}. */
    public static void solve(Job job, boolean shallowFirst) {
        if (!Prices.areUnit(job.instance())) {
            solvePriced(job);
        } else if (job.options().encoding() == Encoding.SEQUENTIAL) {
            solveSequential(job);
        } else {
            Potentials potentials = potentials(job);
            climb(job, potentials, shallowFirst && !job.aim().hasRounds() ? fewestLayers(job) : Integer.MAX_VALUE);
        }
    }

    private static Potentials potentials(Job job) {
        Potentials potentials =
                job.tables().get(Potentials.class, () -> PotentialBound.potentials(job.instance(), job.deadline()));
        job.raise(potentials.lowerBound(job.instance()));
        return potentials;
    }

    /** Costs leave too many values to try from below, so each formula asks for less than the best so far. */
    private static void solvePriced(Job job) {
        job.raise(PotentialBound.lowerBound(job.instance(), job.deadline()));

        while (!job.isSettled()) {
            long price = Math.min(job.upper() - 1, job.lower() + job.lower() / 2);
            if (!offerModel(
                    job, PricedEncoding.of(job.instance(), price, job.aim().maxDepth(), maxClauses(job.options())))) {
                job.raise(price + 1);
            }
        }
    }

    private static void solveSequential(Job job) {
        while (!job.isSettled()) {
            long length = job.goal().orElse(job.lower());
            if (!offerModel(job, SequentialEncoding.encode(job.instance(), length, maxClauses(job.options())))) {
                job.raise(length + 1);
            }
        }
    }

    /** Decides one length after the other: with shallow formulas from {@code fewestLayers} up, then with the complete one. */
    private static void climb(Job job, Potentials potentials, int fewestLayers) {
        while (!job.isSettled()) {
            job.deadline().check();
            long length = job.goal().orElse(job.lower());
            if (!findShallow(job, potentials, length, fewestLayers)
                    && !offerModel(
                            job,
                            LayeredEncoding.shallow(
                                    job.instance(),
                                    potentials,
                                    length,
                                    job.aim().maxDepth(),
                                    maxClauses(job.options())))) {
                job.raise(Parity.roundUp(job.instance(), length + 1));
            }
        }
    }

    /** As {@link #lookAhead}, for the second after which an instance counts as hard. */
    public static void lookAheadBriefly(Job job) {
        Limit.endOf(() -> lookAhead(job.until(job.deadline().orWhen(Deadline.after(HEAD_START)::expired))));
    }

    /** Looks for solutions at and above the length that another thread is refuting. */
    public static void lookAhead(Job job) {
        Potentials potentials = potentials(job);
        int fewestLayers = fewestLayers(job);
        for (long next = job.goal().orElse(job.lower());
                next < job.upper() && next <= job.goal().orElse(next); ) {
            long length = next;
            try {
                findShallow(
                        job.until(job.deadline().orWhen(() -> job.lower() > length)), potentials, length, fewestLayers);
            } catch (LimitException e) {
                if (job.lower() <= length) {
                    throw e;
                }
            }
            next = Math.max(job.lower(), Parity.roundUp(job.instance(), length + 1));
        }
    }

    private static boolean findShallow(Job job, Potentials potentials, long length, int fewestLayers) {
        for (double layers = fewestLayers; layers * LAYER_GROWTH <= length; layers *= LAYER_GROWTH) {
            Formula shallow = LayeredEncoding.shallow(
                    job.instance(), potentials, length, Math.round(layers), maxClauses(job.options()));
            if (offer(job, shallow, SatOracle.lookForModel(shallow.cnf(), job))) {
                return true;
            }
        }
        return false;
    }

    /** Returns a little more than the steps of the token that is farthest from all targets of its color. */
    private static int fewestLayers(Job job) {
        Instance instance = job.instance();
        int[][] starts = Groups.byKey(instance.initial(), instance.colorCount());
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        int farthest = 0;
        for (int color = 0; color < starts.length; color++) {
            job.deadline().check();
            int[] distance = Distances.from(instance.graph(), targets[color]);
            for (int start : starts[color]) {
                farthest = Math.max(farthest, distance[start]);
            }
        }
        return farthest + 2;
    }

    private static boolean offerModel(Job job, Formula formula) {
        return offer(job, formula, SatOracle.decide(formula.cnf(), job));
    }

    private static boolean offer(Job job, Formula formula, Optional<BitSet> model) {
        model.map(formula::decode).ifPresent(job::offer);
        return model.isPresent();
    }
}
