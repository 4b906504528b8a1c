package org.tokenswap.solver.engine;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairTable;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.anneal.PriceImprover;
import org.tokenswap.solver.approx.Approximation;
import org.tokenswap.solver.sat.SatSolver;
import org.tokenswap.solver.search.DeepeningSearch;

/**
 * Decides which technique works on the price of a general instance, and when. Where the search's tables are quick to build, the
 * search leads and annealing gets a share. On larger graphs annealing leads, and the exact methods join once they have a chance.
 * An object serves one job.
 */
final class Portfolio implements DeepeningSearch.Helper {
    /** The most waste in the last refutation at which SAT gets a thread, and at which it gets the only one. */
    private static final int MAX_SAT_WASTE = 8;

    private static final int MAX_SOLE_SAT_WASTE = 4;

    /** Past this many swaps, even a formula with little waste is too large to decide, and a search too deep. */
    private static final int MAX_EXACT_SWAPS = 250;

    /** Up to here, which is about a 5x5 grid, the pair program is quicker than SAT at any waste. */
    private static final double QUICK_PAIR_PROGRAM = 3e6;

    /** Up to this many swaps between the bounds, a search may close the gap. */
    private static final int SMALL_GAP = 6;

    private static final int MAX_BEAM_WIDTH = 1200;

    /** Keeps a beam cheaper than the round of the pair program before it. */
    private static final int BEAM_TERMS_PER_VARIABLE = 1500;

    /** A look at a swap takes as long as this many variables of the pair program in one iteration. */
    private static final int VARIABLES_PER_LOOK = 60;

    /** The iterations of the pair program before the first search. */
    private static final int FIRST_ITERATIONS = 200;

    private static final long MAX_HEAD_START = 500_000;

    private @Nullable PriceImprover improver;
    private int iterationsSeen;

    void solve(Job job) {
        job.whileItFits(() -> {
            if (DeepeningSearch.fits(job.instance())) {
                new DeepeningSearch(this).solve(job.by(Method.SEARCH));
            } else {
                beforeTables(job);
                withTables(job, rest -> {});
            }
        });
        if (improver == null && !job.isSettled()) {
            new SatSolver().solve(job.by(Method.SAT));
        }
        anneal(job, Long.MAX_VALUE, () -> false);
    }

    @Override
    public void beforeTables(Job job) {
        new Approximation().solve(job.by(Method.APPROX));
        if (!job.isSettled() && PriceImprover.fits(job)) {
            improver = new PriceImprover(job);
            long headStart =
                    Math.min(MAX_HEAD_START, (long) Math.pow(job.instance().vertexCount(), 4) / 8);
            for (long spent = 0; spent < headStart && !job.isSettled(); ) {
                spent += improver.cycle(job);
            }
        }
    }

    /** Anneals until {@code patience} looks at a swap have brought nothing, or {@code enough} says so after a cycle. */
    private void anneal(Job job, long patience, BooleanSupplier enough) {
        PriceImprover annealer = improver;
        for (long stale = 0; annealer != null && stale < patience && !job.isSettled() && !enough.getAsBoolean(); ) {
            long before = job.upper();
            stale += annealer.cycle(job);
            stale = job.upper() < before ? 0 : stale;
        }
    }

    @Override
    public void withPairs(Job job, Direction direction, PairTable pairs, int iterations) {
        Instance instance = job.instance();
        if (!Prices.areUnit(instance)) {
            return;
        }
        double termsPerSlot =
                (double) job.upper() * instance.vertexCount() * instance.vertexCount() * instance.colorCount();
        double affordable = BEAM_TERMS_PER_VARIABLE * PairProgram.size(instance) / termsPerSlot;
        Approximation.followPairs(
                job, direction, pairs, 1 + (int) Math.min(affordable, Math.min(MAX_BEAM_WIDTH, iterations)));
    }

    /** Annealing gets a tenth of the pair program's time where a proof is near, and else half of it. */
    @Override
    public void afterRound(Job job, int iterations) {
        double looks = (iterations - iterationsSeen)
                * PairProgram.size(job.instance())
                / VARIABLES_PER_LOOK
                / job.options().threads();
        iterationsSeen = iterations;
        if (improver != null && !job.isSettled()) {
            improver.run(job, (long) (looks / (hasSmallGap(job) ? 10 : 2)));
        }
    }

    /** The gap may as well close from above, so annealing now gets three quarters of the time. */
    @Override
    public boolean whileStuck(Job job, int iterations) {
        PriceImprover annealer = improver;
        double looks = 3
                * iterations
                * PairProgram.size(job.instance())
                / VARIABLES_PER_LOOK
                / job.options().threads();
        while (annealer != null && looks > 0 && !job.isSettled()) {
            looks -= (double) annealer.cycle(job);
        }
        return annealer != null;
    }

    @Override
    public void withTables(Job job, Consumer<Job> search) {
        Instance instance = job.instance();
        boolean pairs = PairProgram.fits(instance, job.options());
        double size = PairProgram.size(instance);
        if (pairs && size <= QUICK_PAIR_PROGRAM) {
            if (size > QUICK_PAIR_PROGRAM / 2 && (Groups.background(instance) >= 0 || !Prices.areUnit(instance))) {
                WideBounds.raise(job);
            }
            search.accept(job);
            return;
        }
        long distances = PotentialBound.lowerBound(instance, job.deadline());
        int threads = job.options().threads();
        BooleanSupplier satHasChance = () -> Prices.areUnit(instance)
                && job.upper() <= MAX_EXACT_SWAPS
                && 2 * (Parity.roundDown(instance, job.goal().orElse(job.upper() - 1)) - distances)
                        <= (threads > 1 ? MAX_SAT_WASTE : MAX_SOLE_SAT_WASTE);
        if (!satHasChance.getAsBoolean()) {
            beside(job, WideBounds::raise, own -> anneal(own, Long.MAX_VALUE, () -> false));
        }
        // The search starts once annealing has been fruitless for as long as its first tables take, or sooner with a
        // small gap.
        long tables = (long) (FIRST_ITERATIONS * Math.min(size, PairProgram.MAX_VARIABLES) / VARIABLES_PER_LOOK);
        anneal(
                job,
                pairs && job.best().length() <= MAX_EXACT_SWAPS ? tables : Long.MAX_VALUE,
                () -> satHasChance.getAsBoolean() || hasSmallGap(job));
        long patience = job.best().length() * tables / (4 * MAX_EXACT_SWAPS);
        if (hasSmallGap(job)) {
            anneal(job, patience, satHasChance);
        }
        if (!satHasChance.getAsBoolean()) {
            job.runUntilSettled(search);
            return;
        }
        Consumer<Job> sat = own -> own.whileItFits(() -> new SatSolver().solve(own.by(Method.SAT)));
        if (threads == 1) {
            sat.andThen(own -> own.runUntilSettled(search)).accept(job);
        } else {
            beside(
                    job,
                    own -> {
                        anneal(own, patience, () -> false);
                        search.accept(own);
                    },
                    sat.andThen(own -> anneal(own, Long.MAX_VALUE, () -> false)));
        }
    }

    /** Runs a task, and another on a spare thread for as long as that takes. Each stops when the job is settled. */
    private static void beside(Job job, Consumer<Job> task, Consumer<Job> assistant) {
        int threads = job.options().threads();
        if (threads == 1) {
            job.runUntilSettled(task);
            return;
        }
        Workers.sideBySide(
                job.deadline(),
                deadline -> job.on(threads - 1).until(deadline).runUntilSettled(task),
                deadline -> job.on(1).until(deadline).runUntilSettled(assistant));
    }

    private static boolean hasSmallGap(Job job) {
        long length = job.best().length();
        return length <= MAX_EXACT_SWAPS
                && job.goal().orElse(job.upper()) - job.lower() <= (double) SMALL_GAP * job.upper() / length;
    }
}
