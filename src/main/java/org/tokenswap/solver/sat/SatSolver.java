package org.tokenswap.solver.sat;

import java.util.BitSet;
import java.util.Optional;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.Formula;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.encoding.SequentialEncoding;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Parity;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * The fewest swaps by bounded-length formulas, for lengths from the lower bound up.
 *
 * <p>Layered formulas with few layers find solutions far faster than the complete one, so they are tried first. Their
 * failure proves nothing: only the formula with a layer for every swap raises the bound.
 */
public final class SatSolver implements Solver {
    /** What an estimated clause takes in Sat4j, with its share of the variables and of the plain copy. */
    private static final int BYTES_PER_CLAUSE = 160;

    private static final double LAYER_GROWTH = 1.4;

    /** Builds the formula that is satisfiable exactly when the options' number of swaps suffices. */
    public static Formula formula(Instance instance, Options options) {
        long length = options.maxSwaps().orElseThrow();
        if (options.encoding() == Encoding.SEQUENTIAL) {
            return SequentialEncoding.encode(instance, length, Cnf.MAX_CLAUSES);
        } else if (Imbalance.find(instance).isPresent()) {
            return Formula.unsatisfiable();
        }
        Potentials potentials = PotentialBound.potentials(instance, Deadline.never());
        return LayeredEncoding.complete(instance, potentials, length, Cnf.MAX_CLAUSES);
    }

    public static long maxClauses(Options options) {
        return options.memoryLimit() / BYTES_PER_CLAUSE;
    }

    @Override
    public boolean isExponential() {
        return true;
    }

    @Override
    public void solve(Job job) {
        if (job.options().encoding() == Encoding.SEQUENTIAL) {
            solveSequential(job);
        } else {
            solveLayered(job);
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

    private static void solveLayered(Job job) {
        Instance instance = job.instance();
        Potentials potentials = PotentialBound.potentials(instance, job.deadline());
        job.raise(potentials.lowerBound(instance));
        long maxClauses = maxClauses(job.options());
        int fewestLayers = farthestToken(instance, job.deadline()) + 2;
        while (!job.isSettled()) {
            long length = job.goal().orElse(job.lower());
            boolean found = false;
            for (double layers = fewestLayers; !found && layers * LAYER_GROWTH <= length; layers *= LAYER_GROWTH) {
                Formula shallow = LayeredEncoding.shallow(instance, potentials, length, Math.round(layers), maxClauses);
                found = offer(job, shallow, SatOracle.lookForModel(shallow.cnf(), job));
            }
            if (!found && !offerModel(job, LayeredEncoding.complete(instance, potentials, length, maxClauses))) {
                job.raise(Parity.roundUp(instance, length + 1));
            }
        }
    }

    /** Returns how far the token that is farthest from all targets of its color must go. */
    static int farthestToken(Instance instance, Deadline deadline) {
        int[][] starts = Groups.byKey(instance.initial(), instance.colorCount());
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        int farthest = 0;
        for (int color = 0; color < starts.length; color++) {
            deadline.check();
            int[] distance = Distances.from(instance.graph(), targets[color]);
            for (int start : starts[color]) {
                farthest = Math.max(farthest, distance[start]);
            }
        }
        return farthest;
    }

    static boolean offerModel(Job job, Formula formula) {
        return offer(job, formula, SatOracle.decide(formula.cnf(), job));
    }

    private static boolean offer(Job job, Formula formula, Optional<BitSet> model) {
        model.map(formula::decode).ifPresent(job::offer);
        return model.isPresent();
    }
}
