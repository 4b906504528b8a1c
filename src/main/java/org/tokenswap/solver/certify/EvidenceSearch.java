package org.tokenswap.solver.certify;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.DepthBounds;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.graph.Shapes;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.proof.Checker;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PackingTree;
import org.tokenswap.proof.Rejection;
import org.tokenswap.proof.SearchChecker;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Bounds;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.engine.WideBounds;
import org.tokenswap.solver.ilp.BranchAndPrice;
import org.tokenswap.solver.search.DeepeningSearch;
import org.tokenswap.solver.search.TollRounds;

/**
 * Tries the kinds of evidence for one component, smallest first, until the lower bound meets the job's sequence. The job's lower
 * bound is raised only by what the checker's own code accepts.
 */
final class EvidenceSearch {
    /** A search without a pair potential needs next to no evidence, and up to this size it is as quick to check as those tables are to read. */
    private static final long PLAIN_NODES = 1_500_000;

    /** Each part of a certificate gets this long for its cheapest evidence, however late it is. */
    private static final Duration GRACE = Duration.ofMillis(500);

    private interface Attempt {
        void run(Deadline deadline) throws IOException;
    }

    private final Job job;
    private final Instance instance;
    private final Bounds solved;
    private final Refuter refuter;

    /** The rows for the layered encoding. */
    private int[][] potentials;

    private Evidence best;
    private Optional<String> limit = Optional.empty();

    /** Takes a job with a sequence and no bound, and the bounds that solving ended with. */
    EvidenceSearch(Job job, Bounds solved, Refuter refuter) {
        this.job = job;
        this.instance = job.instance();
        this.solved = solved;
        this.refuter = refuter;
        potentials = new int[instance.colorCount()][0];
        best = job.aim().isDepth() ? new Evidence.Cut(new int[0]) : new Evidence.TokenPotential(potentials);
    }

    /** Returns the last limit that cut an attempt short. */
    Optional<String> limit() {
        return limit;
    }

    Evidence run() throws IOException {
        Duration time =
                Collections.max(List.of(GRACE, job.deadline().remaining().dividedBy(2)));
        withinLimits(Deadline.after(time), job.aim().isDepth() ? this::boundRounds : this::boundDistances);
        if (job.options().method() == Method.SAT) {
            // Only the layered encoding has a formula below 0.
            if (job.lower() > 0 || (!job.aim().isDepth() && Prices.areUnit(instance))) {
                withinLimits(job.deadline(), deadline -> refute(job.lower() - 1, deadline));
            }
        } else if (!job.aim().isDepth()) {
            boundPrice();
        }
        ifOpen(1, this::refuteUpwards);
        refuter.finish(best);
        return best;
    }

    private void boundPrice() throws IOException {
        Graph graph = instance.graph();
        if (Prices.areUnit(instance)) {
            if (Shapes.isPath(graph) || Shapes.isStar(graph)) {
                ifOpen(
                        1,
                        deadline -> consider(
                                Shapes.isPath(graph) ? new Evidence.Inversions() : new Evidence.Tours(), deadline));
            }
            ifOpen(graph.isComplete() ? 1 : 0.25, this::pack);
        }
        ifOpen(0.25, deadline -> searchPlainly(PLAIN_NODES, deadline));
        Optional<Evidence> found = solved.evidence();
        if (found.isPresent()) {
            ifOpen(1, deadline -> consider(found.get(), deadline));
        }
        if (!job.aim().hasRounds()) {
            ifOpen(0.25, deadline -> adopt(WideBounds::raise, deadline));
            ifOpen(0.7, deadline -> adopt(EvidenceSearch::searchUnderPairs, deadline));
            if (!Prices.areUnit(instance)) {
                // Prices of many scales defeat the linear programs, and a formula for costs is slower than any search.
                ifOpen(0.7, deadline -> searchPlainly(Long.MAX_VALUE, deadline));
            }
        }
    }

    private static void searchUnderPairs(Job job) {
        if (PairProgram.fits(job.instance(), job.options()) && DeepeningSearch.fits(job.instance())) {
            DeepeningSearch.solveWithEvidence(job);
        }
    }

    private void ifOpen(double share, Attempt attempt) throws IOException {
        if (!job.isSettled()) {
            withinLimits(job.deadline().share(share), attempt);
        }
    }

    /** When an attempt is cut short, the evidence so far stands, and the certificate says "bounded" unless another kind does better. */
    private void withinLimits(Deadline deadline, Attempt attempt) throws IOException {
        try {
            attempt.run(deadline);
        } catch (LimitException e) {
            limit = Optional.ofNullable(e.getMessage());
        } catch (OutOfMemoryError e) {
            limit = Optional.of("the Java heap is full");
        }
    }

    private void consider(Evidence evidence, Deadline deadline) throws IOException {
        if (evidence instanceof Evidence.Search search) {
            considerSearch(search.within(Long.MAX_VALUE), deadline);
            return;
        }
        Checker checker = new Checker(name -> InputStream.nullInputStream(), deadline::check);
        accept(
                evidence,
                job.aim().isDepth()
                        ? checker.depthBound(instance, evidence)
                        : checker.priceBound(instance, evidence, job.aim().maxDepth()));
    }

    private void considerSearch(Evidence.Search search, Deadline deadline) {
        accept(
                search.within(SearchChecker.refute(instance, search, deadline::check)),
                Parity.roundUp(instance, search.maxPrice() + 1));
    }

    private void accept(Evidence evidence, long bound) {
        if (bound > job.lower()) {
            best = evidence;
            job.raise(bound);
        }
    }

    /** Lets a solver work towards the job's sequence, and takes the evidence that it leaves, even when it runs out of time. */
    private void adopt(Consumer<Job> solver, Deadline deadline) throws IOException {
        Job own = job.aside(Aim.PRICE).until(deadline);
        own.offer(job.best());
        own.raise(job.lower());
        withinLimits(deadline, unused -> TollRounds.solve(own, start -> {}, solver));
        job.offer(own.best());
        Optional<Evidence> found = own.bounds().evidence();
        if (found.isPresent() && own.lower() > job.lower()) {
            consider(found.get(), job.deadline());
        }
    }

    private void boundRounds(Deadline deadline) throws IOException {
        List<Evidence> found = new ArrayList<>();
        DepthBounds.forEach(instance, deadline, (evidence, bound) -> found.add(evidence));
        for (Evidence evidence : found) {
            consider(evidence, deadline);
        }
    }

    private void boundDistances(Deadline deadline) throws IOException {
        if (Prices.areUnit(instance)) {
            Potentials found = PotentialBound.potentials(instance, deadline);
            potentials = IntStream.range(0, instance.colorCount())
                    .mapToObj(found::row)
                    .toArray(int[][]::new);
            consider(new Evidence.TokenPotential(potentials), deadline);
        } else {
            consider(new Evidence.Meetings(pricedRows(true, deadline), 2), deadline);
        }
    }

    /** Returns each color's potential. The checker can work out that of a lone token. */
    private long[][] pricedRows(boolean ofLoneTokens, Deadline deadline) {
        Arcs arcs = new Arcs(instance.graph());
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        return IntStream.range(0, targets.length)
                .mapToObj(color -> ofLoneTokens || targets[color].length > 1
                        ? PotentialBound.pricedRow(instance, arcs, color, targets[color], deadline)
                        : new long[0])
                .toArray(long[][]::new);
    }

    private void searchPlainly(long maxNodes, Deadline deadline) {
        if (DeepeningSearch.fits(instance) && solved.lower() > job.lower()) {
            long[][] rows = pricedRows(false, deadline);
            try {
                considerSearch(
                        new Evidence.Search(
                                false, rows, null, Parity.roundDown(instance, solved.lower() - 1), maxNodes),
                        deadline);
            } catch (Rejection e) {
                // It is too large, or within a depth the bound needs that depth. Other kinds remain.
            }
        }
    }

    private void pack(Deadline deadline) throws IOException {
        VertexTypes types = new VertexTypes(instance);
        if (types.swapsFor(0) + 1 < job.upper()) {
            return;
        }
        consider(
                new Evidence.CyclePacking(
                        Workers.callUntil(deadline, () -> BranchAndPrice.relax(types.pairs(), deadline))),
                deadline);
        if (!job.isSettled() && instance.graph().isComplete() && !job.aim().hasRounds()) {
            long cycles = types.swapsFor(0) - job.upper();
            Optional<PackingTree> tree =
                    Workers.callUntil(deadline, () -> BranchAndPrice.proveAtMost(types.pairs(), cycles, deadline));
            if (tree.isPresent()) {
                consider(new Evidence.CyclePacking(tree.get()), deadline);
            }
        }
    }

    /**
     * Each length costs far less than the next, so going up one by one leaves a bound whenever time runs out. Costs have too many
     * values for that, and a depth that solving has refuted is quickly refuted again.
     */
    private void refuteUpwards(Deadline deadline) throws IOException {
        while (!job.isSettled()) {
            long next = job.aim().isDepth()
                    ? Math.min(solved.lower(), job.upper()) - 1
                    : Prices.areUnit(instance) ? 0 : job.upper() - 1;
            refute(Math.max(job.lower(), next), deadline);
        }
    }

    private void refute(long value, Deadline deadline) throws IOException {
        refuter.refute(job.until(deadline), value, potentials).ifPresent(refutation -> {
            best = refutation;
            job.raise(job.aim().isDepth() ? value + 1 : Parity.roundUp(instance, value + 1));
        });
    }
}
