package org.tokenswap.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairSaturation;
import org.tokenswap.bound.PairTable;
import org.tokenswap.graph.Parity;
import org.tokenswap.limit.Workers;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PairPotential;
import org.tokenswap.solver.Job;

/**
 * Alternates between improving a pair potential and searching under it. A search starts only once a sample shows that it
 * costs about as much as the potential has so far, and runs in the direction with the smaller tree.
 */
final class PairRounds {
    private static final int[] START_ITERATIONS = {200, 500, 1100};
    private static final int TUNING_ITERATIONS = 300;
    /** How far each round moves the potential's aim towards the latest sample. */
    private static final float TUNING_PART = 0.25f;
    /** After this many rounds without a smaller tree, the search goes ahead, unless it is out of reach and a helper has better to do. */
    private static final int PATIENCE = 5;

    /** A search is within reach while it costs at most this many times what the potential has so far. */
    private static final int REACH = 40;

    /** A node costs about as much as this many variables of the pair program in one iteration. */
    private static final int VARIABLES_PER_NODE = 100;
    /** Samples can be wrong, so a search is given up at this many times the nodes that it was expected to stay within. */
    private static final int OVERRUN = 3;

    private static final int MAX_SAMPLE_WIDTH = 1500;
    /** The most colors that a sample's placements may hold in all. */
    private static final long MAX_SAMPLE_ENTRIES = 4_000_000;

    /** A search for one length, with a forecast of it. */
    private record Plan(Course course, PairTable pairs, long length, TreeSample sample) {
        static final Comparator<Plan> BEST_FIRST =
                Comparator.<Plan>comparingLong(plan -> -plan.length).thenComparingDouble(plan -> plan.sample.nodes());

        long search(Job job, long maxNodes) {
            return course.with(new Heuristics(List.of(), pairs)).iterate(job, maxNodes);
        }
    }

    private final Job job;
    private final DeepeningSearch.Helper helper;
    private final PairProgram program;
    private final List<Course> courses;
    private final double nodesPerIteration;
    private long wastedNodes;

    PairRounds(Job job, DeepeningSearch.Helper helper) {
        this(job, helper, PairProgram.size(job.instance()) / VARIABLES_PER_NODE);
    }

    /** Takes the nodes that each iteration of the pair program makes affordable. */
    PairRounds(Job job, DeepeningSearch.Helper helper, double nodesPerIteration) {
        this.job = job;
        this.nodesPerIteration = nodesPerIteration;
        this.helper = helper;
        program = new PairProgram(job.instance());
        courses = Direction.both(job.instance()).stream()
                .map(direction -> Course.plain(direction, job.deadline()))
                .toList();
    }

    /** The first rounds aim at the best bound for the initial placement. */
    void run() {
        for (int round = 0; round < START_ITERATIONS.length; round++) {
            Evidence.Pairs pairs;
            do {
                pairs = program.improve(job.options().threads(), job.deadline());
                job.raise(new PairPotential(job.instance(), pairs).lowerBound(), pairs);
                if (job.isSettled()) {
                    return;
                }
            } while (program.iterations() < START_ITERATIONS[round]);
            Plan plan = searchWhileCheap(plan(pairs));
            if (job.isSettled()) {
                return;
            } else if (round == START_ITERATIONS.length - 1) {
                tune(plan);
            }
        }
    }

    /** Aims the potential at the placements that the search would visit, round after round, until the job is settled. */
    private void tune(Plan first) {
        Plan latest = first;
        Plan best = first;
        for (int stale = 1; !job.isSettled(); stale++) {
            if (!latest.sample.isHopeless()) {
                program.demand().moveStart(latest.course.direction(), latest.sample.visits(), TUNING_PART);
            }
            latest = plan(program.improve(TUNING_ITERATIONS, job.options().threads(), job.deadline()));
            if (Plan.BEST_FIRST.compare(latest, best) < 0) {
                best = latest;
                stale = 0;
            } else if (stale >= PATIENCE && !job.isSettled()) {
                boolean inReach = best.sample.nodes() <= REACH * nodesPerIteration * program.iterations();
                if ((inReach || !helper.whileStuck(job, TUNING_ITERATIONS)) && !best.sample.isHopeless()) {
                    best.search(job, Iteration.UNLIMITED);
                }
            }
            best = searchWhileCheap(best);
            if (best.length > latest.length) {
                latest = best;
                stale = 0;
            }
        }
    }

    /** Searches one length after the other, and returns the plan for the first that costs too much. */
    private Plan searchWhileCheap(Plan first) {
        long affordable = (long) (nodesPerIteration * program.iterations());
        Plan plan = first;
        while (!job.isSettled()) {
            if (plan.length != Course.limit(job)) {
                plan = sample(plan.course, plan.pairs);
                wastedNodes = 0;
            }
            if (plan.sample.nodes() > affordable || wastedNodes > affordable) {
                break;
            }
            wastedNodes = plan.search(job, OVERRUN * affordable);
        }
        return plan;
    }

    private Plan plan(Evidence.Pairs pairs) {
        helper.afterRound(job, program.iterations());
        Plan[] plans = new Plan[courses.size()];
        int lanes = Math.min(plans.length, job.options().threads());
        Workers.inLanes(lanes, lane -> {
            for (int i = lane; i < plans.length; i += lanes) {
                plans[i] = plan(courses.get(i), pairs);
            }
        });
        return Arrays.stream(plans).min(Plan.BEST_FIRST).orElseThrow();
    }

    private Plan plan(Course course, Evidence.Pairs pairs) {
        Direction direction = course.direction();
        PairPotential potential =
                new PairPotential(direction.instance(), PairSaturation.saturate(direction, pairs, job.deadline()));
        PairTable table = new PairTable(direction.instance(), potential);
        long bound = potential.lowerBound();
        if (!direction.backwards()) {
            job.raise(bound, potential.evidence());
        } else if (bound > 0) {
            course.with(new Heuristics(List.of(), table))
                    .raise(job, bound, Parity.roundDown(job.instance(), bound - 1), 1);
        }
        helper.withPairs(job, direction, table, program.iterations());
        return sample(course, table);
    }

    private Plan sample(Course course, PairTable pairs) {
        long length = Course.limit(job);
        long fitting = MAX_SAMPLE_ENTRIES
                / ((course.space().maxSwaps(length) + 1L) * job.instance().vertexCount());
        int width = job.isSettled() ? 1 : 1 + (int) Math.min(fitting, Math.min(MAX_SAMPLE_WIDTH, program.iterations()));
        return new Plan(course, pairs, length, TreeSample.of(course.space(), pairs, length, width, job.deadline()));
    }
}
