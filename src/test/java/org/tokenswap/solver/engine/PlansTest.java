package org.tokenswap.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.generate.Generators;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;
import org.tokenswap.solver.approx.LeafByLeafSort;
import org.tokenswap.solver.schedule.Row;
import org.tokenswap.solver.schedule.Scheduler;

/** Small instances are settled by a plan's first rows, so here each row also runs without those. */
class PlansTest {
    /** No instance counts as small, and every exact step has its chance at once. */
    private static final Plans EAGER = new Plans(new Thresholds(0, 0, 0, 200, 250, 0, 1000, 0, 0));

    private static final int SLICES = 6;

    @Provide
    Arbitrary<Instance> instances() {
        // Costs of many scales need the first rows, and have properties of their own.
        return Combinators.combine(Oracle.connected(6), Arbitraries.longs())
                .as((instance, seed) -> seed % 2 == 0
                        ? instance
                        : instance.withCosts(Generators.costs(instance.graph(), 9, new Random(seed))))
                .filter(instance -> !Arrays.equals(instance.initial(), instance.target()))
                .map(Prices::reduced);
    }

    @Provide
    Arbitrary<Method> methods() {
        return Arbitraries.of(Method.AUTO, Method.SEARCH, Method.SAT, Method.BFS, Method.APPROX);
    }

    /** A job with a poor sequence, and the optimum of its aim. */
    private record Task(Aim aim, SwapSequence start, long optimum) {
        static Task of(Instance instance, int kind) {
            Job first = Job.fresh(instance, Options.defaults());
            LeafByLeafSort.start(first);
            SwapSequence poor = first.best();
            if (kind == 0) {
                return new Task(Aim.PRICE, poor, Oracle.cheapest(instance));
            }
            SwapSequence shallowest = Oracle.shallowest(instance);
            long depth = Layers.depth(shallowest);
            return kind == 1
                    ? new Task(Aim.DEPTH, poor, depth)
                    : new Task(
                            Aim.priceWithin(depth),
                            Oracle.shallowest(instance.withCosts(null)),
                            Prices.of(instance, shallowest));
        }

        Job job(Instance instance, int threads) {
            Job job =
                    Job.fresh(instance, Options.defaults().withThreads(threads)).aside(aim);
            job.offer(start);
            return job;
        }

        void assertSound(Job job, String what) {
            assertThat(optimum).as(what).isBetween(job.lower(), job.upper());
            assertThat(Replay.firstError(job.instance(), job.best())).as(what).isEmpty();
        }
    }

    @Property(tries = 50)
    void everyStepIsSoundAlone(
            @ForAll("instances") Instance instance,
            @ForAll @IntRange(max = 2) int kind,
            @ForAll @IntRange(min = 1, max = 2) int threads) {
        Task task = Task.of(instance, kind);
        for (Row row : EAGER.of(Method.AUTO, task.aim, true)) {
            Job job = task.job(instance, threads);
            if (task.aim.isDepth()) {
                job.raise(1);
            }
            Scheduler scheduler = new Scheduler(
                    List.of(Row.shared(row.name(), row.method(), row.step()).when(row.applies())), job);
            for (int slice = 0; slice < SLICES && scheduler.nextSlice() != Step.FINISHED; slice++) {
                task.assertSound(job, row.name());
            }
            task.assertSound(job, row.name());
        }
    }

    @Property(tries = 200)
    void everyPlanMatchesTheOracle(
            @ForAll("instances") Instance instance,
            @ForAll @IntRange(max = 2) int kind,
            @ForAll("methods") Method method,
            @ForAll boolean eager,
            @ForAll boolean withFirstRows,
            @ForAll @IntRange(min = 1, max = 3) int threads) {
        Task task = Task.of(instance, kind);
        Job job = task.job(instance, threads);
        List<Row> plan = (eager ? EAGER : Plans.STANDARD)
                .of(method, task.aim, true).stream()
                        .filter(row -> withFirstRows
                                || method != Method.AUTO
                                || row.turn() != Row.Turn.FIRST
                                || row.name().matches("reach|pair beam"))
                        .toList();
        Scheduler.run(plan, job);
        task.assertSound(job, method.toString());
        assertThat(job.isSettled() || method == Method.APPROX).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"grid:4x4,LENGTH", "grid:4x5,DEPTH", "grid:3x4,DEPTH_LENGTH"})
    void oneThreadRepeatsItselfAndItsTraceEndsWithTheAnswer(String spec, Objective objective) {
        Instance instance = Oracle.shuffled(spec, Integer.MAX_VALUE, 3);
        Options options = Options.defaults().withThreads(1).withObjective(objective);
        Trace trace = new Trace(entry -> {});
        Result result = Engine.solve(instance, options, trace);
        assertThat(Engine.solve(instance, options).swaps()).isEqualTo(result.swaps());
        List<Trace.Range> ranges =
                trace.entries().stream().map(Trace.Entry::first).toList();
        assertThat(ranges)
                .hasSizeGreaterThan(1)
                .isSortedAccordingTo(Comparator.comparingLong(Trace.Range::lowerBound))
                .isSortedAccordingTo(Comparator.comparingLong(range -> -range.value()))
                .endsWith(new Trace.Range(result.lowerBound(), Results.value(result, objective)));
    }
}
