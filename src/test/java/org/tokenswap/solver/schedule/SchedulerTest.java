package org.tokenswap.solver.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/** The scheduler alone, with toy steps. */
class SchedulerTest {
    private static final Instance SWAP = Instance.ofMapping(Graph.parse("path:2"), Map.of(0, 1, 1, 0));

    private final List<String> turns = new CopyOnWriteArrayList<>();

    private static Job job(int threads) {
        return Job.fresh(SWAP, Options.defaults().withThreads(threads).withMemoryLimit(1000));
    }

    /** A step of so many slices, each of which notes its name. */
    private Supplier<Step> toy(int slices, long effort) {
        int[] left = {slices};
        return () -> job -> {
            turns.add(job.step());
            return --left[0] == 0 ? Step.FINISHED : effort;
        };
    }

    private Row shared(String name, int slices, long effort) {
        return Row.shared(name, Method.APPROX, toy(slices, effort));
    }

    private String run(Row... plan) {
        Scheduler.run(List.of(plan), job(1));
        return String.join("", turns);
    }

    private static void waitUntil(Job job, BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            job.deadline().check();
            Thread.onSpinWait();
        }
    }

    @Test
    void firstRowsGoAheadAndLastRowsBehind() {
        assertThat(run(
                        Row.of(Row.Turn.LAST, "z", Method.APPROX, toy(1, 0)),
                        shared("s", 2, 1),
                        Row.of(Row.Turn.FIRST, "f", Method.APPROX, toy(2, 9))))
                .isEqualTo("ffssz");
    }

    @Test
    void effortIsSharedOutByTheShares() {
        assertThat(run(shared("a", 6, 10).withShare(job -> 2), shared("b", 3, 10), shared("c", 2, 20)))
                .isEqualTo("abcaabaabca");
    }

    @Test
    void aRowThatStartsLateDoesNotCatchUp() {
        assertThat(run(shared("a", 7, 10), shared("b", 3, 10).after(progress -> progress.effort() >= 40)))
                .isEqualTo("aaaabababa");
    }

    @Test
    void aRowThatIsHeldBackStartsWhenNothingElseIsLeft() {
        assertThat(run(
                        shared("h", 1, 1).after(progress -> false),
                        shared("n", 1, 1).when(job -> false),
                        shared("a", 2, 1)))
                .isEqualTo("aah");
    }

    @Test
    void aBudgetEndsAStep() {
        assertThat(run(shared("a", 100, 10).withBudget(job -> 30))).isEqualTo("aaa");
    }

    @Test
    void settlingEndsAllButTheLastRows() {
        Row settle = Row.first("settle", Method.BFS, job -> job.settle(SwapSequence.of(0, 1)));
        assertThat(run(settle, shared("a", 1, 1), Row.of(Row.Turn.LAST, "z", Method.APPROX, toy(1, 0))))
                .isEqualTo("z");
    }

    @Test
    void aLimitEndsOneStepAndIsReportedIfTheJobStaysOpen() {
        Row tooLarge = Row.first("large", Method.SAT, job -> {
            throw new OutOfMemoryError();
        });
        assertThatThrownBy(() -> run(tooLarge, shared("a", 2, 1)))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(Limit.of(e)).isEqualTo(Limit.MEMORY));
        assertThat(turns).containsExactly("a", "a");
    }

    @Test
    void aStepGetsTheMemoryThatOthersDoNotHold() {
        Step holder = new Step() {
            @Override
            public long work(Job job) {
                return 10;
            }

            @Override
            public long heldBytes() {
                return 300;
            }
        };
        Supplier<Step> asker = Step.once(job -> turns.add(job.options().memoryLimit() + " "));
        assertThat(run(
                        Row.shared("holder", Method.SAT, () -> holder).withBudget(job -> 20),
                        Row.shared("during", Method.SAT, asker),
                        Row.shared("after", Method.SAT, asker)
                                .after(progress -> progress.hasEnded().test("holder"))))
                .isEqualTo("700 1000 ");
    }

    @Test
    void aRowBesideHasOneThreadAndTheOthersTheRest() {
        Row side = Row.beside("side", Method.SAT, Step.once(job -> {
            waitUntil(job, () -> !turns.isEmpty());
            turns.add("side " + job.options().threads());
        }));
        Supplier<Step> counter =
                Step.once(job -> turns.add(job.step() + " " + job.options().threads()));
        Scheduler.run(
                List.of(
                        side,
                        Row.shared("main", Method.SAT, counter),
                        Row.shared("later", Method.SAT, counter).after(progress -> false)),
                job(3));
        assertThat(turns).containsExactly("main 2", "side 1", "later 3");
    }

    @Test
    void aFaultBesideEndsTheOtherLaneAndIsNotHidden() {
        Row faulty = Row.beside("faulty", Method.SAT, Step.once(job -> {
            throw new IllegalStateException("a lying solver");
        }));
        Row endless = Row.shared("endless", Method.APPROX, Step.once(job -> waitUntil(job, () -> false)));
        assertThatThrownBy(() -> Scheduler.run(List.of(faulty, endless), job(2)))
                .hasMessage("a lying solver");
    }

    @Test
    void aStopIsToldFromTheTimeLimit() {
        Map<Limit, Options> causes = Map.of(
                Limit.STOPPED,
                Options.defaults().withStop(() -> true),
                Limit.TIME,
                Options.defaults().withTimeLimit(Duration.ZERO));
        causes.forEach((limit, options) -> assertThat(Limit.endOf(
                                () -> Scheduler.run(List.of(shared("a", 1, 1)), Job.fresh(SWAP, options)))
                        .map(Limit::of))
                .contains(limit));
        assertThat(turns).isEmpty();
    }
}
