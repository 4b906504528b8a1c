package org.tokenswap.solver.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Layers;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Bounds;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.approx.LeafByLeafSort;

/** Solves a whole instance: splits it, runs a method on each component within the limits, and replays the result. */
public final class Engine {
    /** Longer sequences are replayed while they are read, in place of being held. */
    private static final long MAX_HELD_SWAPS = 4_000_000;

    /** Weighing one part against all others is quadratic, so past this only the last part is. */
    private static final int MAX_PARTS_TO_WEIGH = 1000;

    private record Part(Component component, Bounds bounds) {
        Instance instance() {
            return component.instance();
        }
    }

    private final long start = System.nanoTime();
    private final Instance instance;
    private final Options options;
    private final Deadline deadline;
    private final boolean aided;
    private final Solver solver;
    private final List<Part> parts = new ArrayList<>();
    private volatile @Nullable String limit;
    /** Set when not even the quick sequence came in time, so that it is not tried again. */
    private volatile boolean noSequence;

    private Engine(Instance instance, Options options, boolean aided) {
        this.aided = aided;
        this.instance = instance;
        this.options = options;
        this.deadline = Deadline.of(options);
        this.solver = Solvers.of(options, aided);
    }

    public static Result solve(Instance instance, Options options) {
        return new Engine(instance, options, true).run();
    }

    /** Solves without handing the method a quick sequence first, so that what it reports is its own work. */
    public static Result solveUnaided(Instance instance, Options options) {
        return new Engine(instance, options, false).run();
    }

    private Result run() {
        List<Component> components = Component.withEdges(instance);
        Solvers.objection(options.method(), components).ifPresent(objection -> {
            throw new InvalidInputException(objection);
        });
        Optional<String> imbalance = Imbalance.find(instance).map(found -> found.describe(instance));
        if (imbalance.isPresent()) {
            return new Answer(null, 0, 0, options, options.method(), imbalance, elapsed());
        }
        for (Component component : components) {
            if (misplaced(component.instance()) > 0) {
                parts.add(new Part(component, new Bounds(options)));
            }
        }
        try {
            Workers.callUntil(
                    deadline,
                    () -> {
                        if (aided && solver.isExponential()) {
                            parts.forEach(part -> withinLimits(() -> ensureSequence(part)));
                        }
                        solveParts();
                        return parts;
                    },
                    this::reportProgress);
        } catch (LimitException e) {
            limit = e.getMessage();
        } finally {
            deadline.cancel();
        }
        return assemble();
    }

    private void reportProgress() {
        if (parts.stream().allMatch(part -> part.bounds.upper() != Bounds.NONE)) {
            options.progress().accept(total(part -> part.bounds.lower()), total(part -> part.bounds.upper()));
        }
    }

    /** Lengths add up, while components work through their rounds side by side. */
    private LongBinaryOperator combine() {
        return options.objective() == Objective.LENGTH ? Long::sum : Long::max;
    }

    private long total(ToLongFunction<Part> value) {
        return parts.stream().mapToLong(value).reduce(0, combine());
    }

    /** Small components go first, on half the time each, so that a hard one cannot starve the others. */
    private void solveParts() {
        List<Part> bySize = new ArrayList<>(parts);
        bySize.sort(Comparator.comparingInt(part -> part.instance().vertexCount()));
        List<Part> unfinished = new ArrayList<>();
        for (int i = 0; i < bySize.size(); i++) {
            Part part = bySize.get(i);
            boolean last = i == bySize.size() - 1 && unfinished.isEmpty();
            Deadline share = last ? deadline : deadline.share(0.5);
            solvePart(part, share, last);
            if (!last && share.expired() && part.bounds.lower() < part.bounds.upper()) {
                unfinished.add(part);
            }
        }
        for (int left = unfinished.size(); left > 0; left--) {
            solvePart(unfinished.get(unfinished.size() - left), deadline.share(1.0 / left), left == 1);
        }
    }

    private void solvePart(Part part, Deadline share, boolean last) {
        OptionalLong goal = OptionalLong.empty();
        if (options.maxSwaps().isPresent() && (last || parts.size() <= MAX_PARTS_TO_WEIGH)) {
            // The question is settled when this part fits beside the others' sequences or not beside their bounds.
            long othersLower = 0;
            double othersUpper = 0;
            for (Part other : parts) {
                othersLower += other.equals(part) ? 0 : other.bounds.lower();
                othersUpper += other.equals(part) ? 0 : (double) other.bounds.upper();
            }
            long maxSwaps = options.maxSwaps().getAsLong();
            if (othersUpper + part.bounds.upper() <= maxSwaps || othersLower + part.bounds.lower() > maxSwaps) {
                return;
            }
            goal = othersUpper == othersLower ? OptionalLong.of(maxSwaps - othersLower) : goal;
        }
        Job job = new Job(part.instance(), options, part.bounds, share, goal);
        withinLimits(() -> solver.solve(job));
    }

    private void withinLimits(Runnable work) {
        try {
            work.run();
        } catch (LimitException e) {
            limit = e.getMessage();
        } catch (OutOfMemoryError e) {
            limit = "the Java heap is full";
        }
    }

    private SwapSequence ensureSequence(Part part) {
        if (part.bounds.best().isEmpty()) {
            if (noSequence) {
                throw new LimitException(Deadline.REACHED);
            }
            try {
                part.bounds.offer(LeafByLeafSort.sort(part.instance(), deadline), options.method());
            } catch (LimitException e) {
                noSequence = true;
                throw e;
            }
        }
        return part.bounds.best().orElseThrow();
    }

    private Result assemble() {
        boolean finished = parts.stream().allMatch(part -> part.bounds.lower() == part.bounds.upper());
        Optional<String> reason = Optional.ofNullable(finished ? null : limit)
                .map(cause ->
                        cause.equals(Deadline.REACHED) && options.stop().getAsBoolean() ? Deadline.STOPPED : cause);
        List<SwapSequence> sequences = parts.stream().map(this::ensureSequence).toList();
        long length = sequences.stream().mapToLong(SwapSequence::length).sum();
        long upper = IntStream.range(0, parts.size())
                .mapToLong(i -> Layers.measure(sequences.get(i), options.objective()))
                .reduce(0, combine());
        boolean byDepth = options.objective() == Objective.DEPTH;
        long lower = total(part -> Math.max(part.bounds.lower(), byDepth ? 1 : (misplaced(part.instance()) + 1) / 2));
        SwapSequence swaps = Replay.guarded(instance, SwapSequence.streamed(length, consumer -> {
            for (int i = 0; i < parts.size(); i++) {
                int[] vertices = parts.get(i).component.vertices();
                sequences.get(i).forEach((u, v) -> consumer.swap(vertices[u], vertices[v]));
            }
        }));
        if (byDepth && !options.lengthOnly()) {
            swaps = Replay.guarded(instance, Layers.inRounds(swaps));
        }
        if (length <= MAX_HELD_SWAPS) {
            swaps = SwapSequence.of(swaps.toArray());
        }
        Method method = parts.stream()
                .max(Comparator.comparingInt(part -> part.instance().vertexCount()))
                .map(part -> part.bounds.lastImprover())
                .orElse(options.method());

        return new Answer(swaps, lower, upper, options, method, reason, elapsed());
    }

    private static int misplaced(Instance instance) {
        int count = 0;
        for (int v = 0; v < instance.vertexCount(); v++) {
            count += instance.initial(v) == instance.target(v) ? 0 : 1;
        }
        return count;
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
