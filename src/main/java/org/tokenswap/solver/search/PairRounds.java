package org.tokenswap.solver.search;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairSaturation;
import org.tokenswap.bound.PairTable;
import org.tokenswap.graph.Parity;
import org.tokenswap.limit.Workers;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PairPotential;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/**
 * Alternates between improving a pair potential and searching under it. A search starts only once a sample shows that it
 * costs about as much as the potential has so far, and runs in the direction with the smaller tree.
 */
public final class PairRounds implements Step {
    private static final int[] START_ITERATIONS = {200, 500, 1100};
    private static final int TUNING_ITERATIONS = 300;
    /** How far each round moves the potential's aim towards the latest sample. */
    private static final float TUNING_PART = 0.25f;
    /** After this many rounds without a smaller tree, the search goes ahead, unless it is out of reach and other steps have better to do. */
    private static final int PATIENCE = 5;

    /** A search is within reach while it costs at most this many times what the potential has so far. */
    private static final int REACH = 40;

    /** A node costs about as much as this many variables of the pair program in one iteration. */
    private static final int VARIABLES_PER_NODE = 100;

    /** The {@linkplain Step effort} of a variable in one iteration. */
    private static final double VARIABLE_EFFORT = 2;
    /** Samples can be wrong, so a search is given up at this many times the nodes that it was expected to stay within. */
    private static final int OVERRUN = 3;

    private static final int MAX_SAMPLE_WIDTH = 1500;
    /** The most colors that a sample's placements may hold in all. */
    private static final long MAX_SAMPLE_ENTRIES = 4_000_000;

    /** A search for one length, with a forecast of it. */
    private record Forecast(SearchSetup setup, PairTable pairs, long length, TreeSample sample) {
        static final Comparator<Forecast> BEST_FIRST = Comparator.<Forecast>comparingLong(forecast -> -forecast.length)
                .thenComparingDouble(forecast -> forecast.sample.nodes());

        long search(Job job, long maxNodes) {
            return setup.with(new Heuristics(List.of(), pairs)).iterate(job, maxNodes);
        }
    }

    private final boolean alone;
    private final double affordableShare;
    private @Nullable PairProgram program;
    private List<SearchSetup> setups = List.of();
    private double size;

    /** The potentials of the last round, until they have been searched under. */
    private List<UnusedPotentials.Entry> tables = List.of();

    private @Nullable Forecast latest;
    private @Nullable Forecast best;
    private int round;
    private int stale;
    private long wastedNodes;
    private long nodes;
    private boolean stuck;

    /** A search that is {@code alone} goes ahead even when it is out of reach. */
    public PairRounds(boolean alone) {
        this(alone, 1);
    }

    /** Takes the share of the usual nodes that a search may cost. */
    PairRounds(boolean alone, double affordableShare) {
        this.alone = alone;
        this.affordableShare = affordableShare;
    }

    public static boolean fits(Job job) {
        return DeepeningSearch.fits(job) && PairProgram.fits(job.instance(), job.options());
    }

    /** Returns the effort that goes before the first search. */
    public static double startingEffort(Job job) {
        return START_ITERATIONS[0]
                * Math.min(PairProgram.size(job.instance()), PairProgram.MAX_VARIABLES)
                * VARIABLE_EFFORT;
    }

    @Override
    public boolean isStuck() {
        return stuck;
    }

    @Override
    public long heldBytes() {
        return (long) (PairProgram.BYTES_PER_VARIABLE * size);
    }

    /** Slices improve the potential and search under it in turn, so that other steps can use it in between. */
    @Override
    public long work(Job job) {
        if (program == null) {
            program = new PairProgram(job.instance());
            size = PairProgram.size(job.instance());
            setups = Direction.both(job.instance()).stream()
                    .map(direction -> SearchSetup.plain(direction, job.deadline()))
                    .toList();
        }
        int iterations = program.iterations();
        nodes = 0;
        if (!tables.isEmpty()) {
            search(job, (long) (affordableShare * iterations * size / VARIABLES_PER_NODE));
        } else if (round < START_ITERATIONS.length) {
            improveBound(job, program);
        } else {
            tune(job, program);
        }
        double variables = (program.iterations() - iterations) * size + nodes * VARIABLES_PER_NODE;
        return (long) (variables * VARIABLE_EFFORT / job.options().threads());
    }

    /** The first rounds aim at the best bound for the initial placement. */
    private void improveBound(Job job, PairProgram program) {
        Evidence.Pairs pairs = program.improve(job.options().threads(), job.deadline());
        job.raise(new PairPotential(job.instance(), pairs).lowerBound(), pairs);
        if (program.iterations() >= START_ITERATIONS[round] && !job.isSettled()) {
            buildTables(job, pairs, program.iterations());
        }
    }

    /** Later rounds aim the potential at the placements that the search would visit. */
    private void tune(Job job, PairProgram program) {
        if (latest != null && !latest.sample.isHopeless()) {
            program.demand().moveStart(latest.setup.direction(), latest.sample.visits(), TUNING_PART);
        }
        buildTables(
                job, program.improve(TUNING_ITERATIONS, job.options().threads(), job.deadline()), program.iterations());
    }

    private void buildTables(Job job, Evidence.Pairs pairs, int iterations) {
        tables = forEachSetup(job, setup -> {
            Direction direction = setups.get(setup).direction();
            PairPotential potential =
                    new PairPotential(direction.instance(), PairSaturation.saturate(direction, pairs, job.deadline()));
            PairTable table = new PairTable(direction.instance(), potential);
            long bound = potential.lowerBound();
            if (!direction.backwards()) {
                job.raise(bound, potential.evidence());
            } else if (bound > 0) {
                setups.get(setup)
                        .with(new Heuristics(List.of(), table))
                        .raise(job, bound, Parity.roundDown(job.instance(), bound - 1), 1);
            }
            return new UnusedPotentials.Entry(direction, table, iterations);
        });
        UnusedPotentials.of(job).replace(tables);
    }

    private <T> List<T> forEachSetup(Job job, IntFunction<T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(setups.size());
        Workers.forEach(setups.size(), job.options().threads(), setup -> results.set(setup, work.apply(setup)));
        return IntStream.range(0, setups.size()).mapToObj(results::get).toList();
    }

    private void search(Job job, long affordable) {
        Forecast newest = Collections.min(
                forEachSetup(
                        job,
                        setup -> forecast(
                                job, setups.get(setup), tables.get(setup).pairs())),
                Forecast.BEST_FIRST);
        tables = List.of();
        Forecast chosen = best;
        stuck = false;
        if (++round <= START_ITERATIONS.length || chosen == null || Forecast.BEST_FIRST.compare(newest, chosen) < 0) {
            chosen = newest;
            stale = 0;
        } else if (++stale >= PATIENCE && !job.isSettled()) {
            stuck = !alone && chosen.sample.nodes() > (double) REACH * affordable;
            if (!stuck && !chosen.sample.isHopeless()) {
                nodes += chosen.search(job, Iteration.UNLIMITED);
            }
        }
        best = searchWhileCheap(job, chosen, affordable);
        latest = best.length > newest.length ? best : newest;
        stale = best.length > newest.length ? 0 : stale;
    }

    /** Searches one length after the other, and returns the forecast for the first that costs too much. */
    private Forecast searchWhileCheap(Job job, Forecast first, long affordable) {
        Forecast next = first;
        while (!job.isSettled()) {
            if (next.length != SearchSetup.limit(job)) {
                next = forecast(job, next.setup, next.pairs);
                wastedNodes = 0;
            }
            if (next.sample.nodes() > affordable || wastedNodes > affordable) {
                break;
            }
            wastedNodes = next.search(job, OVERRUN * affordable);
            nodes += wastedNodes;
        }
        return next;
    }

    private Forecast forecast(Job job, SearchSetup setup, PairTable pairs) {
        long length = SearchSetup.limit(job);
        long fitting = MAX_SAMPLE_ENTRIES
                / ((setup.space().maxSwaps(length) + 1L) * job.instance().vertexCount());
        int width = job.isSettled()
                ? 1
                : 1
                        + (int) Math.min(
                                fitting,
                                Math.min(
                                        MAX_SAMPLE_WIDTH,
                                        requireNonNull(program).iterations()));
        return new Forecast(setup, pairs, length, TreeSample.of(setup.space(), pairs, length, width, job.deadline()));
    }
}
