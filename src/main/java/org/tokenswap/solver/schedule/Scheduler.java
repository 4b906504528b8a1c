package org.tokenswap.solver.schedule;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/**
 * Runs a plan on a job, and alone decides which step gets the threads, the time and the memory.
 *
 * <p>There are two lanes. The main lane gives each slice all free threads. The side lane has one, and runs only while a {@link
 * Row.Turn#BESIDE} row is ready. With a single thread the main lane takes all rows, in an order that depends on counted effort alone.
 */
public final class Scheduler {
    /** The share of the time that is kept for the {@link Row.Turn#LAST} rows. */
    private static final double LAST_SHARE = 0.04;

    private final Job job;
    private final List<Task> tasks;
    private final Deadline deadline;
    private final boolean hasSideLane;
    private Future<?> sideLane = CompletableFuture.completedFuture(true);
    private @Nullable LimitException limit;
    private long effort;
    private long effortAtLastGain;
    private long lastUpper;

    /** The pass of the latest slice in the main lane and in the side lane. */
    private final double[] now = new double[2];

    public Scheduler(List<Row> plan, Job job) {
        this.job = job;
        tasks = plan.stream().map(Task::new).toList();
        boolean keepsTime = plan.stream().anyMatch(row -> row.turn() == Row.Turn.LAST);
        deadline = job.deadline().share(keepsTime ? 1 - LAST_SHARE : 1).orWhen(job::isSettled);
        hasSideLane = job.options().threads() > 1;
        lastUpper = job.upper();
    }

    /**
     * Works until the job is settled or no step has more to give.
     *
     * @throws LimitException when the job stays open and a limit ended a step; what was reported stands
     */
    public static void run(List<Row> plan, Job job) {
        Scheduler scheduler = new Scheduler(plan, job);
        try {
            while (scheduler.nextSlice() != Step.FINISHED) {}
        } finally {
            scheduler.deadline.cancel();
            Workers.join(scheduler.sideLane);
        }
        for (Task task : scheduler.tasks) {
            if (task.row.turn() == Row.Turn.LAST && task.isReady(scheduler.progress(), 0)) {
                scheduler.runSlice(task, job.options().threads(), job.deadline());
            }
        }
        if (scheduler.limit != null && !job.isSettled()) {
            throw scheduler.limit;
        }
    }

    /** Runs one slice in the main lane and returns its effort, as a step does. So a plan can be a step of another, on one thread. */
    public long nextSlice() {
        if (deadline.expired()) {
            noteLimit(deadline.reached());
            return Step.FINISHED;
        }
        if (hasSideLane && sideLane.isDone() && pick(true) != null) {
            Workers.join(sideLane);
            sideLane = Workers.start(this::runSideLane);
        }
        boolean sideIsBusy = !sideLane.isDone();
        Task task = pick(false);
        if (task != null) {
            return Math.max(0, runSlice(task, job.options().threads() - (sideIsBusy ? 1 : 0), deadline));
        }
        Workers.join(sideLane);
        return sideIsBusy || startHeldBackRow() ? 0 : Step.FINISHED;
    }

    private boolean runSideLane() {
        try {
            for (Task task = pick(true); task != null && !deadline.expired(); task = pick(true)) {
                runSlice(task, 1, deadline);
            }
            return true;
        } catch (RuntimeException | Error fault) {
            // The main lane stops too, and finds the fault.
            deadline.cancel();
            throw fault;
        }
    }

    private synchronized @Nullable Task pick(boolean forSideLane) {
        Task next = null;
        for (Task task : tasks) {
            boolean beside = hasSideLane && task.row.turn() == Row.Turn.BESIDE;
            if (task.row.turn() == Row.Turn.FIRST && task.isReady(progress(), 0)) {
                return forSideLane ? next : task;
            } else if (task.row.turn() != Row.Turn.LAST
                    && beside == forSideLane
                    && task.isReady(progress(), now[beside ? 1 : 0])
                    && (next == null || task.pass < next.pass)) {
                next = task;
            }
        }
        now[forSideLane ? 1 : 0] = next == null ? now[forSideLane ? 1 : 0] : next.pass;
        return next;
    }

    private synchronized boolean startHeldBackRow() {
        Optional<Task> waiting = tasks.stream().filter(Task::isHeldBack).findFirst();
        waiting.ifPresent(task -> task.start(0));
        return waiting.isPresent() || (hasSideLane && pick(true) != null);
    }

    private synchronized Progress progress() {
        return new Progress(
                job,
                effort,
                effort - effortAtLastGain,
                name -> tasks.stream()
                        .anyMatch(task -> task.hasEnded() && task.row.name().equals(name)));
    }

    private long runSlice(Task task, int threads, Deadline end) {
        Options granted =
                job.options().withMethod(task.row.method()).withThreads(threads).withMemoryLimit(memoryFor(task));
        Job slice = job.by(task.row.name(), granted).until(task.deadline(end));
        long[] spent = {Step.FINISHED};
        Runnable over = job.bounds().observer().began(task.row.name());
        Limit.endOf(() -> spent[0] = task.step().work(slice)).ifPresent(this::noteLimit);
        over.run();
        charge(task, spent[0]);
        return spent[0];
    }

    /** A step may take what the others do not hold. */
    private synchronized long memoryFor(Task task) {
        long held = tasks.stream().mapToLong(Task::heldBytes).sum() - task.heldBytes();
        return Math.max(1, job.options().memoryLimit() - held);
    }

    private synchronized void charge(Task task, long slice) {
        task.charge(job, slice);
        effort += Math.max(0, slice);
        effortAtLastGain = job.upper() < lastUpper ? effort : effortAtLastGain;
        lastUpper = job.upper();
    }

    private synchronized void noteLimit(LimitException reached) {
        limit = reached;
    }
}
