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
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;
import org.tokenswap.solver.anneal.DepthImprover;
import org.tokenswap.solver.anneal.PriceImprover;
import org.tokenswap.solver.anneal.Thinning;
import org.tokenswap.solver.approx.Approximation;
import org.tokenswap.solver.approx.LeafByLeafSort;
import org.tokenswap.solver.approx.PairBeam;
import org.tokenswap.solver.approx.PricedApproximation;
import org.tokenswap.solver.bounds.QuickBounds;
import org.tokenswap.solver.bounds.WideBounds;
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
            case SEARCH -> withTolls(List.of(briefSearch()), searchAlone());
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
                List.of(briefSearch().when(at::suitsSearch).when(DeepeningSearch::fits)),
                quickPrice(),
                List.of(briefSearch()
                        .when(job -> !at.suitsSearch(job) && at.hasSmallGap(job))
                        .when(DeepeningSearch::fits)));
        List<Row> rest = List.of(
                shared("annealing", APPROX, PriceImprover::new)
                        .when(PriceImprover::fits)
                        .withShare(at::annealingShare),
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

    private static List<Row> quickPrice() {
        return List.of(
                first("happy swaps", APPROX, Approximation::byHappySwaps)
                        .when(Plans::hasNoCosts)
                        .when(Approximation::fits),
                first("cheap edges", APPROX, PricedApproximation::solve)
                        .when(job -> !hasNoCosts(job))
                        .when(Approximation::fits),
                first("leaf by leaf", APPROX, LeafByLeafSort::start),
                first("distances", APPROX, QuickBounds::byDistances).when(job -> !hasNoCosts(job) || job.lower() == 0),
                first("beam", APPROX, Approximation::byBeam)
                        .when(Plans::hasNoCosts)
                        .when(Approximation::fits),
                first("windows", APPROX, Approximation::byWindows)
                        .when(Plans::hasNoCosts)
                        .when(Approximation::fits));
    }

    private static List<Row> searchAlone() {
        return List.of(
                shared("pair search", SEARCH, () -> new PairRounds(true)).when(PairRounds::fits),
                shared("pattern search", SEARCH, once(DeepeningSearch::underPatterns))
                        .when(job -> !PairRounds.fits(job)));
    }

    private static Row briefSearch() {
        return first("brief search", SEARCH, DeepeningSearch::briefly);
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
                        .after(standing -> false));
    }

    private List<Row> forDepth(Method method, boolean aided) {
        List<Row> start = List.of(
                first("reach and cuts", APPROX, QuickBounds::onDepth),
                first("happy rounds", APPROX, Approximation::byHappySwaps).when(Approximation::fits),
                first("leaf by leaf", APPROX, LeafByLeafSort::start));
        Row annealing = shared("round annealing", APPROX, DepthImprover::new).when(DepthImprover::fits);
        Row shortest = shared("shortest", APPROX, () -> new WithoutRounds(quickPrice()));
        List<Row> quick = join(
                start, List.of(shortest, annealing.withBudget(job -> approxLooks(job) * DepthImprover.LOOK_EFFORT)));
        Row climb = beside("depth formulas", SAT, () -> new DepthClimb(DepthClimb.Guide.NONE));
        return switch (method) {
            case BFS -> List.of(first("bfs", BFS, new RoundSearch()::solve));
            case APPROX -> quick;
            case SAT -> join(aided ? quick : List.of(), List.of(climb.after(standing -> false)));
            default ->
                join(
                        start,
                        List.of(
                                shared("depth formulas", SAT, climb.step()).when(at::isSmall),
                                annealing.when(job -> !at.isSmall(job)),
                                shortest.when(job -> !at.isSmall(job)),
                                beside(
                                                "depth formulas",
                                                SAT,
                                                () -> new DepthClimb(
                                                        (job, depth, looks, attempt) -> DepthImprover.fits(job)
                                                                ? DepthImprover.approach(job, depth, looks, attempt)
                                                                : List.of()))
                                        .when(job -> !at.isSmall(job))));
        };
    }

    private static long approxLooks(Job job) {
        long n = job.instance().vertexCount();
        return Math.min(400_000_000, 300_000 * Math.min(n, n * n / 64));
    }

    private List<Row> forPriceWithinDepth(Method method, boolean aided) {
        Row everyRound = first("bfs", BFS, new RoundSearch()::solve);
        Row distances = first("distances", APPROX, QuickBounds::byDistances);
        Row annealing = shared("annealing", APPROX, PriceImprover::new).when(PriceImprover::fits);
        Row formulas = beside("formulas", SAT, once(job -> SatSolver.solve(job, false)));
        List<Row> quick = List.of(distances, annealing.withBudget(job -> approxLooks(job) * 2));
        return switch (method) {
            case BFS -> List.of(everyRound);
            case APPROX -> quick;
            case SAT -> join(aided ? quick : List.of(), List.of(formulas.after(standing -> false)));
            default ->
                List.of(
                        distances,
                        everyRound.when(job -> at.isTiny(job) && !hasNoCosts(job)),
                        annealing,
                        beside("any depth", SEARCH, () -> new WithoutRounds(forPrice(Method.AUTO, true)))
                                .when(job -> !at.isSmall(job))
                                .after(at::hadHeadStart)
                                .withTimeShare(0.5),
                        formulas.after(standing -> at.hadHeadStart(standing)
                                && standing.hasEnded().test("any depth")
                                && (at.isShort(standing.job())
                                        || standing.job().options().threads() > 1)));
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
