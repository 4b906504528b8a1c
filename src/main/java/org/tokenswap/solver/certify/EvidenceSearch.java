package org.tokenswap.solver.certify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.DepthBounds;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.graph.Shapes;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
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
import org.tokenswap.solver.Step;
import org.tokenswap.solver.bounds.WideBounds;
import org.tokenswap.solver.ilp.BranchAndPrice;
import org.tokenswap.solver.schedule.Row;
import org.tokenswap.solver.schedule.Scheduler;
import org.tokenswap.solver.search.DeepeningSearch;
import org.tokenswap.solver.search.PairRounds;
import org.tokenswap.solver.search.TollRounds;

/**
 * Tries the kinds of evidence for one component, smallest first, until the lower bound meets the job's sequence. The job's lower
 * bound is raised only by what the checker's own code accepts.
 */
final class EvidenceSearch {
    /** A search without a pair potential needs next to no evidence, and up to this size it is as quick to check as those tables are to read. */
    private static final long PLAIN_NODES = 1_500_000;

    private final Job job;
    private final Instance instance;
    private final Bounds solved;
    private final Refuter refuter;

    /** The rows for the layered encoding. */
    private int[][] potentials;

    private Evidence best;
    private long proven;
    private boolean closed;

    /** Takes a job with a sequence and no bound, and the bounds that solving ended with. */
    EvidenceSearch(Job job, Bounds solved, Refuter refuter) {
        this.job = job;
        this.instance = job.instance();
        this.solved = solved;
        this.refuter = refuter;
        potentials = new int[instance.colorCount()][0];
        best = job.aim().isDepth() ? new Evidence.Cut(new int[0]) : new Evidence.TokenPotential(potentials);
    }

    /** The rows of evidence, smallest first. Those that search are the steps of solving, whose word the checker's code confirms. */
    private List<Row> plan() {
        Graph graph = instance.graph();
        boolean bySat = job.options().method() == Method.SAT;
        boolean unit = Prices.areUnit(instance);
        Row refutations = attempt("refutations", 1, this::refuteUpwards);
        if (job.aim().isDepth()) {
            return List.of(attempt("reach and cuts", 1, this::boundRounds), refutations);
        } else if (bySat) {
            return List.of(attempt("distances", 1, this::boundDistances), refutations);
        }
        boolean free = !job.aim().hasRounds();
        return List.of(
                attempt("distances", 1, this::boundDistances),
                attempt("inversions", 1, deadline -> consider(new Evidence.Inversions(), deadline))
                        .when(any -> unit && Shapes.isPath(graph)),
                attempt("tours", 1, deadline -> consider(new Evidence.Tours(), deadline))
                        .when(any -> unit && Shapes.isStar(graph)),
                attempt("packing", graph.isComplete() ? 1 : 0.25, this::pack).when(any -> unit),
                attempt("plain search", 0.25, deadline -> searchPlainly(PLAIN_NODES, deadline)),
                attempt("from solving", 1, deadline -> solved.evidence().ifPresent(found -> consider(found, deadline))),
                attempt("meetings", 0.25, deadline -> adopt(Step.once(WideBounds::raise), deadline))
                        .when(any -> free),
                attempt("pair search", 0.7, deadline -> adopt(() -> new PairRounds(true), deadline))
                        .when(own -> free && PairRounds.fits(own)),
                // Prices of many scales defeat the linear programs, and a formula for costs is slower than any search.
                attempt("long search", 0.7, deadline -> searchPlainly(Long.MAX_VALUE, deadline))
                        .when(any -> free && !unit),
                refutations);
    }

    private Row attempt(String name, double timeShare, Consumer<Deadline> work) {
        return Row.first(name, job.options().method(), own -> work.accept(own.deadline()))
                .withTimeShare(timeShare);
    }

    /** Gathers evidence until the deadline, and returns the last limit that cut an attempt short. The evidence so far then stands. */
    Optional<LimitException> run() {
        Optional<LimitException> limit = Limit.endOf(() -> Workers.callUntil(job.deadline(), () -> {
            Scheduler.run(plan(), job);
            // Method sat wants a refutation even of what a count rules out. Only the layered encoding has a formula
            // below 0.
            if (job.options().method() == Method.SAT
                    && evidence().kind() != Evidence.Kind.DRAT
                    && (job.lower() > 0 || (!job.aim().isDepth() && Prices.areUnit(instance)))) {
                refute(job.lower() - 1, job.deadline());
            }
            return this;
        }));
        synchronized (this) {
            closed = true;
            job.bounds().close();
            refuter.finish(best);
        }
        return limit;
    }

    synchronized Evidence evidence() {
        return best;
    }

    /** Returns the bound that the evidence proves. */
    synchronized long proven() {
        return proven;
    }

    private void consider(Evidence evidence, Deadline deadline) {
        if (evidence instanceof Evidence.Search search) {
            considerSearch(search.within(Long.MAX_VALUE), deadline);
            return;
        }
        Checker checker = new Checker(name -> InputStream.nullInputStream(), deadline::check);
        try {
            accept(
                    evidence,
                    job.aim().isDepth()
                            ? checker.depthBound(instance, evidence)
                            : checker.priceBound(instance, evidence, job.aim().maxDepth()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void considerSearch(Evidence.Search search, Deadline deadline) {
        accept(
                search.within(SearchChecker.refute(instance, search, deadline::check)),
                Parity.roundUp(instance, search.maxPrice() + 1));
    }

    private synchronized void accept(Evidence evidence, long bound) {
        if (!closed && (bound > proven || evidence.kind() == Evidence.Kind.DRAT)) {
            best = evidence;
            proven = bound;
            job.raise(bound);
        }
    }

    /** Lets a step work towards the job's sequence, and takes the evidence that it leaves, even when it runs out of time. */
    private void adopt(Supplier<Step> step, Deadline deadline) {
        Row row = Row.shared("evidence", Method.SEARCH, step);
        Row tolls = Row.first(
                "tolls", Method.SEARCH, own -> TollRounds.solve(own, capped -> Scheduler.run(List.of(row), capped)));
        Job own = job.aside(Aim.PRICE).until(deadline);
        own.offer(job.best());
        own.raise(job.lower());
        Optional<LimitException> limit =
                Limit.endOf(() -> Scheduler.run(List.of(tolls.when(TollRounds::applies), row), own));
        job.offer(own.best());
        Optional<Evidence> found = own.bounds().evidence();
        if (found.isPresent() && own.lower() > job.lower()) {
            consider(found.get(), job.deadline());
        }
        if (limit.isPresent()) {
            throw limit.get();
        }
    }

    private void boundRounds(Deadline deadline) {
        DepthBounds.forEach(instance, deadline, (evidence, bound) -> consider(evidence, deadline));
    }

    private void boundDistances(Deadline deadline) {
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
        if (DeepeningSearch.fits(job) && solved.lower() > job.lower()) {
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

    private void pack(Deadline deadline) {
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
    private void refuteUpwards(Deadline deadline) {
        if (job.options().method() == Method.SAT && job.lower() > 0) {
            refute(job.lower() - 1, deadline);
        }
        while (!job.isSettled()) {
            long next = job.aim().isDepth()
                    ? Math.min(solved.lower(), job.upper()) - 1
                    : Prices.areUnit(instance) ? 0 : job.upper() - 1;
            refute(Math.max(job.lower(), next), deadline);
        }
    }

    private void refute(long value, Deadline deadline) {
        refuter.refute(job.until(deadline), value, potentials, (refutation, keepFiles) -> {
            synchronized (this) {
                if (!closed) {
                    keepFiles.run();
                    accept(refutation, job.aim().isDepth() ? value + 1 : Parity.roundUp(instance, value + 1));
                }
            }
        });
    }
}
