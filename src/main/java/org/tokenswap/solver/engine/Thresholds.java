package org.tokenswap.solver.engine;

import org.tokenswap.bound.PairProgram;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.bounds.QuickBounds;
import org.tokenswap.solver.guide.Factors;
import org.tokenswap.solver.schedule.Progress;
import org.tokenswap.solver.search.PairRounds;

/**
 * The sizes at which the {@link Plans} turn from one technique to another, and the conditions that they make. Tests lower them, so
 * that small instances reach every step.
 *
 * @param tinyVertices up to here, trying every round is quicker than a formula with costs, and a second thread costs more than it gains
 * @param smallVertices up to here, a formula settles the depth before a local search has warmed up
 * @param searchVertices up to here, a brief search often settles the price, and so goes before any approximation
 * @param formulaVertices up to here, formulas raise the bound on the depth even while the gap is wide
 * @param exactSwaps past this many swaps, even a formula with little waste is too large to decide, and a search too deep
 * @param smallGap up to this many swaps between the bounds, a search may close the gap
 * @param satWaste the most needless moves in the last refutation at which SAT gets a thread. It gets the only one at half of that.
 * @param quickPairProgram up to this many variables, about a 5x5 grid, the pair program is quicker than SAT at any waste
 * @param headStart the most effort that annealing gets before any exact step, on several threads
 */
public record Thresholds(
        int tinyVertices,
        int smallVertices,
        int searchVertices,
        int formulaVertices,
        int exactSwaps,
        int smallGap,
        int satWaste,
        double quickPairProgram,
        long headStart) {
    public static final Thresholds STANDARD = new Thresholds(7, 12, 40, 200, 250, 6, 8, 3e6, 60_000_000);

    boolean isTiny(Job job) {
        return job.instance().vertexCount() <= tinyVertices;
    }

    boolean isSmall(Job job) {
        return job.instance().vertexCount() <= smallVertices;
    }

    boolean suitsSearch(Job job) {
        return job.instance().vertexCount() <= searchVertices;
    }

    boolean isShort(Job job) {
        return job.best().length() <= exactSwaps;
    }

    boolean hasSmallGap(Job job) {
        return isShort(job)
                && job.goal().orElse(job.upper()) - job.lower()
                        <= (double) smallGap * job.upper() / job.best().length();
    }

    boolean hasQuickPairs(Job job) {
        return PairRounds.fits(job) && PairProgram.size(job.instance()) <= quickPairProgram;
    }

    /** The cheaper bounds are worth their time unless the pair program comes soon anyway. */
    boolean needsWideBounds(Job job) {
        boolean sparse = Groups.background(job.instance()) >= 0 || !Prices.areUnit(job.instance());
        return !hasQuickPairs(job) || (sparse && PairProgram.size(job.instance()) > quickPairProgram / 2);
    }

    /** The effort of method {@code approx} on annealing: 10 ms at 25 vertices, and 0.4 s from 90 on. */
    static long quickEffort(Job job) {
        return (long) Math.min(4e8, 600 * Math.pow(job.instance().vertexCount(), 3));
    }

    /** The same for the depth, where a large graph needs more for its first schedule. */
    static long quickDepthEffort(Job job) {
        return Math.max(quickEffort(job) / 2, (long)
                Math.min(1e10, 1000 * Math.pow(job.instance().vertexCount(), 2)));
    }

    /** A single thread first does all that {@code approx} does, so {@code auto} is never behind it. */
    boolean hadHeadStart(Progress progress) {
        Job job = progress.job();
        return progress.effort()
                >= Math.min(quickEffort(job), job.options().threads() > 1 ? headStart : 10 * headStart);
    }

    boolean mayStartSearch(Progress progress) {
        return progress.job().options().threads() > 1 || hadHeadStart(progress);
    }

    /** A formula for a lower bound that is far off would only take memory, and time from annealing. */
    boolean depthFormulaHasChance(Progress progress) {
        Job job = progress.job();
        return hadHeadStart(progress)
                && (job.instance().vertexCount() <= formulaVertices || job.upper() - job.lower() <= smallGap / 2);
    }

    /** Here no schedule is grown in useful time, and routing's is as good. */
    boolean isLargeProduct(Job job) {
        return job.instance().vertexCount() > 10 * formulaVertices
                && !Factors.of(job).isEmpty()
                && Groups.background(job.instance()) < 0;
    }

    /** A construction's effort for each of annealing's. The larger the graph, the more often it wins. */
    double routingShare(Job job) {
        return job.instance().vertexCount() / 2000.0;
    }

    /** Slow tables are built once annealing has been fruitless for as long as they take, or a part of that where the gap is small. */
    boolean searchHasChance(Progress progress) {
        Job job = progress.job();
        if (!hadHeadStart(progress) || !isShort(job)) {
            return hadHeadStart(progress) && hasQuickPairs(job);
        }
        if (job.options().threads() == 1
                && satHasChance(progress)
                && !progress.hasEnded().test("formulas")) {
            return false;
        }
        double part = hasSmallGap(job) ? job.best().length() / (4.0 * exactSwaps) : 1;
        double tables = PairRounds.startingEffort(job);
        return hasQuickPairs(job)
                || ((PairRounds.fits(job) || hasSmallGap(job)) && progress.fruitless() >= part * tables);
    }

    boolean satHasChance(Progress progress) {
        Job job = progress.job();
        if (!hadHeadStart(progress) || !Prices.areUnit(job.instance()) || !isShort(job) || hasQuickPairs(job)) {
            return false;
        }
        long refuted = Parity.roundDown(job.instance(), job.goal().orElse(job.upper() - 1));
        return 2 * (refuted - QuickBounds.distances(job)) <= (job.options().threads() > 1 ? satWaste : satWaste / 2);
    }

    /** Annealing's effort for each of the search's. Where a proof is near, it gets little. */
    double annealingShare(Job job) {
        return hasSmallGap(job) ? 0.08 : 0.5;
    }
}
