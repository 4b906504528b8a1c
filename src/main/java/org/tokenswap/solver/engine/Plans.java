package org.tokenswap.solver.engine;

import static org.tokenswap.model.Method.APPROX;
import static org.tokenswap.model.Method.BFS;
import static org.tokenswap.model.Method.SAT;
import static org.tokenswap.model.Method.SEARCH;
import static org.tokenswap.solver.Step.once;
import static org.tokenswap.solver.schedule.Row.beside;
import static org.tokenswap.solver.schedule.Row.first;
import static org.tokenswap.solver.schedule.Row.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;
import org.tokenswap.solver.anneal.CheapEdges;
import org.tokenswap.solver.anneal.Growth;
import org.tokenswap.solver.anneal.PriceImprover;
import org.tokenswap.solver.anneal.Thinning;
import org.tokenswap.solver.approx.HappySwaps;
import org.tokenswap.solver.approx.LeafByLeafSort;
import org.tokenswap.solver.approx.PairBeam;
import org.tokenswap.solver.bounds.QuickBounds;
import org.tokenswap.solver.bounds.WideBounds;
import org.tokenswap.solver.guide.Metric;
import org.tokenswap.solver.route.Routing;
import org.tokenswap.solver.sat.DepthClimb;
import org.tokenswap.solver.sat.SatSolver;
import org.tokenswap.solver.schedule.Row;
import org.tokenswap.solver.schedule.Scheduler;
import org.tokenswap.solver.schedule.WithoutRounds;
import org.tokenswap.solver.search.DeepeningSearch;
import org.tokenswap.solver.search.PairRounds;
import org.tokenswap.solver.search.RoundSearch;
import org.tokenswap.solver.search.TollRounds;

/** Which steps work on each aim, and when. A new technique is a {@link Step} and a row here. */
public record Plans(Thresholds at) {
    public static final Plans STANDARD = new Plans(Thresholds.STANDARD);

    /** The nodes of a search that takes no longer than a first sequence, and of one that takes about as long as the first tables. */
    private static final long GLANCE = 2000;

    private static final long BRIEF = 60_000;

    /** Only an {@code aided} method may start from another's sequence or bound. */
    public List<Row> of(Method method, Aim aim, boolean aided) {
        if (aim.isDepth()) {
            Row thinning = Row.of(Row.Turn.LAST, "thinning", method, once(Thinning::removeNeedlessSwaps))
                    .when(job -> job.bounds().best().isPresent());
            return join(forDepth(method, aided), List.of(thinning));
        }
        return aim.hasRounds() ? forPriceWithinDepth(method, aided) : forPrice(method, aided);
    }

    private List<Row> forPrice(Method method, boolean aided) {
        return switch (method) {
            case AUTO -> join(specialClasses(), generalPrice());
            case APPROX -> quickPrice();
            case SEARCH -> withTolls(List.of(briefSearch(BRIEF)), searchAlone());
            case SAT -> formulas(aided);
            default -> List.of(first(method.toString(), method, Solvers.of(method)::solve));
        };
    }

    private static List<Row> specialClasses() {
        return Stream.of(Method.PATH, Method.TREE, Method.STAR, Method.ILP, Method.CYCLE, Method.FLOW)
                .map(method -> first(method.toString(), method, Solvers.of(method)::solve)
                        .when(job -> Solvers.objection(method, job.instance()).isEmpty())
                        // Many repeated colors can make this method slower than the general ones.
                        .withTimeShare(method == Method.CYCLE ? 0.5 : 1))
                .toList();
    }

    private List<Row> generalPrice() {
        List<Row> start = join(
                List.of(briefSearch(GLANCE).when(at::suitsSearch)),
                firstSequence(),
                List.of(briefSearch(BRIEF)
                        .when(job -> at.suitsSearch(job) || at.hasSmallGap(job))
                        .after(at::mayStartSearch)));
        List<Row> rest = List.of(
                annealing().withShare(at::annealingShare),
                beside("meetings", SEARCH, once(WideBounds::raise))
                        .when(at::needsWideBounds)
                        .after(at::hadHeadStart),
                shared("pair search", SEARCH, () -> new PairRounds(false))
                        .when(PairRounds::fits)
                        .after(at::searchHasChance),
                shared("pattern search", SEARCH, once(DeepeningSearch::underPatterns))
                        .when(job -> DeepeningSearch.fits(job) && !PairRounds.fits(job))
                        .after(at::searchHasChance),
                beside("formulas", SAT, once(job -> SatSolver.solve(job, true))).after(at::satHasChance),
                Row.of(Row.Turn.FIRST, "pair beam", SEARCH, PairBeam::new).when(Plans::hasNoCosts));
        return withTolls(start, rest);
    }

    private static List<Row> firstSequence() {
        return List.of(
                first("happy swaps", APPROX, HappySwaps::solve)
                        .when(Plans::hasNoCosts)
                        .when(Metric::fits),
                first("cheap edges", APPROX, CheapEdges::solve)
                        .when(job -> !hasNoCosts(job))
                        .when(Metric::fits),
                first("leaf by leaf", APPROX, LeafByLeafSort::start),
                first("distances", APPROX, QuickBounds::byDistances).when(job -> !hasNoCosts(job) || job.lower() == 0));
    }

    private static Row annealing() {
        return shared("annealing", APPROX, PriceImprover::new).when(PriceImprover::fits);
    }

    private static List<Row> quickPrice() {
        return join(firstSequence(), List.of(annealing().withBudget(Thresholds::quickEffort)));
    }

    private static List<Row> searchAlone() {
        return List.of(
                shared("pair search", SEARCH, () -> new PairRounds(true)).when(PairRounds::fits),
                shared("pattern search", SEARCH, once(DeepeningSearch::underPatterns))
                        .when(job -> !PairRounds.fits(job)));
    }

    private static Row briefSearch(long nodes) {
        return first("brief search", SEARCH, job -> DeepeningSearch.briefly(job, nodes))
                .when(DeepeningSearch::fits);
    }

    /** Where tokens must cross edges that are far dearer than the others, the whole plan first runs under capped prices. */
    private static List<Row> withTolls(List<Row> start, List<Row> rest) {
        Row tolls = first(
                "tolls", SEARCH, job -> TollRounds.solve(job, capped -> Scheduler.run(join(start, rest), capped)));
        return join(start, List.of(tolls.when(TollRounds::applies)), rest);
    }

    /** With two threads, one refutes while the other looks for sequences. On a hard instance, an approximate one may spare a formula. */
    private List<Row> formulas(boolean aided) {
        Predicate<Job> twoLanes = job -> job.options().threads() > 1
                && !at.isTiny(job)
                && hasNoCosts(job)
                && job.options().encoding() == Encoding.LAYERED;
        Consumer<Job> approximate = job -> Scheduler.run(quickPrice(), job);
        return List.of(
                first("approx", SAT, approximate).when(job -> aided && !hasNoCosts(job)),
                shared("formulas", SAT, once(job -> SatSolver.solve(job, true))).when(twoLanes.negate()),
                shared("formulas", SAT, once(job -> SatSolver.solve(job, false)))
                        .when(twoLanes),
                beside("shallow formulas", SAT, once(SatSolver::lookAheadBriefly))
                        .when(twoLanes)
                        .when(job -> aided),
                beside("approx", SAT, once(approximate)).when(twoLanes).when(job -> aided),
                beside("shallow formulas", SAT, once(SatSolver::lookAhead)).when(twoLanes),
                // The complete formula may be too large where a shallow one is not.
                shared("formulas", SAT, once(job -> SatSolver.solve(job, true)))
                        .when(twoLanes)
                        .after(progress -> false));
    }

    private List<Row> forDepth(Method method, boolean aided) {
        List<Row> start = List.of(
                first("reach", APPROX, QuickBounds::byReach),
                first("routing", APPROX, job -> new Routing(0).work(job))
                        .when(job -> Routing.suits(job) || !Metric.fits(job)),
                first("happy swaps", APPROX, HappySwaps::solve)
                        .when(Metric::fits)
                        .when(job -> !Routing.suits(job) || at.suitsSearch(job) || isSparse(job)),
                first("leaf by leaf", APPROX, LeafByLeafSort::start),
                first("cuts", APPROX, QuickBounds::byCuts));
        List<Row> improving = List.of(
                shared("growth", APPROX, Growth::new).when(Growth::fits).when(job -> !at.isLargeProduct(job)),
                shared("routing", APPROX, () -> new Routing(1))
                        .when(Routing::suits)
                        .withShare(at::routingShare),
                shared("shortest", APPROX, () -> new WithoutRounds(quickPrice()))
                        .when(Plans::isSparse)
                        .withShare(job -> 0.3));
        List<Row> quick = join(
                start,
                improving.stream()
                        .map(row -> row.withBudget(
                                job -> (long) (row.share().applyAsDouble(job) * Thresholds.quickDepthEffort(job))))
                        .toList());
        Row climb = beside("depth formulas", SAT, () -> new DepthClimb(DepthClimb.Guide.NONE));
        return switch (method) {
            case BFS -> List.of(first("bfs", BFS, new RoundSearch()::solve));
            case APPROX -> quick;
            case SAT -> join(aided ? quick : List.of(), List.of(climb.after(progress -> false)));
            default ->
                join(
                        start,
                        improving,
                        List.of(
                                beside("depth formulas", SAT, () -> new DepthClimb(Growth::nearMiss))
                                        .when(job -> !at.isSmall(job))
                                        .after(at::depthFormulaHasChance),
                                shared("depth formulas", SAT, climb.step())
                                        .when(at::isSmall)
                                        .after(at::hadHeadStart)
                                        .withShare(job -> 100)));
        };
    }

    /** A few tokens move among many that are alike. */
    private static boolean isSparse(Job job) {
        return Groups.background(job.instance()) >= 0;
    }

    private List<Row> forPriceWithinDepth(Method method, boolean aided) {
        Row everyRound = first("bfs", BFS, new RoundSearch()::solve);
        Row distances = first("distances", APPROX, QuickBounds::byDistances);
        Row annealing = annealing();
        Row formulas = beside("formulas", SAT, once(job -> SatSolver.solve(job, false)));
        List<Row> quick = List.of(distances, annealing.withBudget(Thresholds::quickEffort));
        return switch (method) {
            case BFS -> List.of(everyRound);
            case APPROX -> quick;
            case SAT -> join(aided ? quick : List.of(), List.of(formulas.after(progress -> false)));
            default ->
                List.of(
                        distances,
                        everyRound.when(job -> at.isTiny(job) && !hasNoCosts(job)),
                        annealing,
                        beside("any depth", SEARCH, () -> new WithoutRounds(forPrice(Method.AUTO, true)))
                                .when(job -> !at.isSmall(job))
                                .after(at::hadHeadStart)
                                .withTimeShare(0.5),
                        formulas.after(progress -> at.hadHeadStart(progress)
                                && progress.hasEnded().test("any depth")
                                && (at.isShort(progress.job())
                                        || progress.job().options().threads() > 1)));
        };
    }

    private static boolean hasNoCosts(Job job) {
        return Prices.areUnit(job.instance());
    }

    @SafeVarargs
    private static List<Row> join(List<Row>... parts) {
        List<Row> rows = new ArrayList<>();
        for (List<Row> part : parts) {
            rows.addAll(part);
        }
        return rows;
    }
}
