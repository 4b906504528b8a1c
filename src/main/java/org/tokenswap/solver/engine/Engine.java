package org.tokenswap.solver.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Bounds;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.approx.LeafByLeafSort;
import org.tokenswap.solver.schedule.Row;
import org.tokenswap.solver.schedule.Scheduler;

/** Solves a whole instance: splits it, runs a method on each component within the limits, and replays the result. */
public final class Engine implements Bounds.Observer {
    /** Longer sequences are replayed while they are read, in place of being held. */
    private static final long MAX_HELD_SWAPS = 4_000_000;

    /** Weighing one part against all others is quadratic, so past this only the last part is. */
    private static final int MAX_PARTS_TO_WEIGH = 1000;

    /** The share of the time that the depth may take when the price follows. */
    private static final double DEPTH_SHARE = 0.75;

    private static final double FLOOR_SHARE = 0.05;

    /** How long a step may overrun before it is abandoned. An external SAT solver must be ended first, and its files removed. */
    private static final Duration GRACE = Duration.ofMillis(3);

    private static final Duration EXTERNAL_GRACE = Duration.ofMillis(400);

    /** These may run long, and find no sequence before their last. */
    private static final Set<Method> EXPONENTIAL = EnumSet.of(Method.SEARCH, Method.SAT, Method.BFS);

    /** A result with the bounds of each component that has work to do, for each part of the objective. */
    public record Outcome(Result result, List<Part> parts, List<Part> seconds) {}

    private final long start = System.nanoTime();
    private final Instance instance;
    private final Options options;
    private final Deadline deadline;
    private final boolean aided;
    private final @Nullable Trace trace;
    private final List<Part> parts = new ArrayList<>();

    /** The same components under the least depth found, once an objective of two parts has come to its second. */
    private volatile List<Part> seconds = List.of();

    /** A bound on the price at any depth, for a run that is stopped before its second stage. */
    private volatile long priceFloor;

    private volatile @Nullable LimitException limit;

    /** Set when not even the quick sequence came in time, so that it is not tried again. */
    private boolean noSequence;

    private Engine(Instance instance, Options options, boolean aided, @Nullable Trace trace) {
        this.aided = aided;
        this.trace = trace;
        this.instance = Objectives.priced(instance, options.objective());
        this.options = withinHeap(options);
        this.deadline = Deadline.of(options);
    }

    /** Returns the most bytes that a method is given, whatever the options allow. The collector needs the rest. */
    public static long usableHeap() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    public static Options withinHeap(Options options) {
        return options.withMemoryLimit(Math.min(options.memoryLimit(), usableHeap()));
    }

    public static Result solve(Instance instance, Options options) {
        return solveInParts(instance, options).result;
    }

    public static Result solve(Instance instance, Options options, Trace trace) {
        return new Engine(instance, options, true, trace).run();
    }

    public static Outcome solveInParts(Instance instance, Options options) {
        Engine engine = new Engine(instance, options, true, null);
        return new Outcome(engine.run(), engine.parts, engine.seconds);
    }

    /** Solves without handing the method a quick sequence first, so that what it reports is its own work. */
    public static Result solveUnaided(Instance instance, Options options) {
        return new Engine(instance, options, false, null).run();
    }

    private Result run() {
        List<Component> components = Component.withEdges(instance);
        Solvers.requireUsable(options, components);
        Optional<String> imbalance = Imbalance.find(instance).map(found -> found.describe(instance));
        if (imbalance.isPresent()) {
            return new Answer(
                    null,
                    0,
                    0,
                    OptionalLong.empty(),
                    0,
                    options,
                    options.method(),
                    imbalance,
                    Optional.empty(),
                    elapsed());
        }
        components.stream()
                .map(component -> Part.of(component, Aim.first(options.objective()), options.method(), this))
                .filter(part -> part.misplaced() > 0)
                .forEach(parts::add);
        Duration grace = options.satSolver().isPresent() ? EXTERNAL_GRACE : GRACE;
        try {
            withinLimits(() -> Workers.await(deadline, Workers.start(this::solveStages), grace, this::reportProgress));
        } finally {
            deadline.cancel();
        }
        return assemble();
    }

    private List<Part> solveStages() {
        if (aided && EXPONENTIAL.contains(options.method())) {
            parts.forEach(part -> withinLimits(() -> ensureSequence(part)));
        }
        boolean twoStages = Objectives.hasSecond(options.objective());
        if (twoStages && aided) {
            Deadline brief = deadline.share(FLOOR_SHARE);
            withinLimits(() -> priceFloor = parts.stream()
                    .mapToLong(part -> part.divisor() * PotentialBound.lowerBound(part.instance(), brief))
                    .sum());
        }
        solveParts(
                parts,
                Plans.STANDARD.of(options.method(), Aim.first(options.objective()), aided),
                twoStages ? deadline.share(DEPTH_SHARE) : deadline);
        if (twoStages && parts.stream().allMatch(part -> part.bounds().best().isPresent())) {
            // A shallow component may take as many rounds as the deepest.
            Aim capped = Aim.priceWithin(total(parts, Part::upper));
            seconds = parts.stream().map(part -> part.next(capped)).toList();
            solveParts(seconds, Plans.STANDARD.of(options.method(), capped, aided), deadline);
        }
        return parts;
    }

    private void reportProgress() {
        range(seconds.isEmpty() ? parts : seconds)
                .ifPresent(range -> options.progress().accept(range.lowerBound(), range.value()));
    }

    @Override
    public void gained(Bounds bounds, String step, Bounds.Gain gain) {
        Trace open = trace;
        if (open != null && gain != Bounds.Gain.TIE) {
            open.add(new Trace.Use(
                    step, Duration.ZERO, 0, gain == Bounds.Gain.LOWER ? 1 : 0, gain == Bounds.Gain.UPPER ? 1 : 0));
            // Under the trace's lock, the entries of two threads stay in order.
            synchronized (open) {
                List<Part> second = seconds;
                range(parts)
                        .ifPresent(first -> open.add(new Trace.Entry(
                                elapsed(), step, first, second.isEmpty() ? Optional.empty() : range(second))));
            }
        }
    }

    @Override
    public Runnable began(String step) {
        return trace == null ? () -> {} : trace.begin(step);
    }

    /** Empty until each part has a sequence. */
    private static Optional<Trace.Range> range(List<Part> stage) {
        return stage.stream().allMatch(part -> part.bounds().upper() != Bounds.NONE)
                ? Optional.of(new Trace.Range(total(stage, Part::lower), total(stage, Part::upper)))
                : Optional.empty();
    }

    /** Prices add up, while components work through their rounds side by side. */
    private static long total(List<Part> stage, ToLongFunction<Part> value) {
        boolean byDepth = !stage.isEmpty() && stage.get(0).bounds().aim().isDepth();
        return stage.stream().mapToLong(value).reduce(0, byDepth ? Long::max : Long::sum);
    }

    /** Small components go first, on half the time each, so that a hard one cannot starve the others. */
    private void solveParts(List<Part> stage, List<Row> plan, Deadline end) {
        List<Part> bySize = new ArrayList<>(stage);
        // The depth is that of the deepest, which is likely the largest, and the others only have to keep up with it.
        int order = stage.stream().anyMatch(part -> part.bounds().aim().isDepth()) ? -1 : 1;
        bySize.sort(Comparator.comparingInt(part -> order * part.instance().vertexCount()));
        List<Part> unfinished = new ArrayList<>();
        for (int i = 0; i < bySize.size(); i++) {
            Part part = bySize.get(i);
            boolean last = i == bySize.size() - 1 && unfinished.isEmpty();
            Deadline share = last ? end : end.share(0.5);
            solvePart(part, plan, share, last);
            if (!last && share.expired() && part.isOpen()) {
                unfinished.add(part);
            }
        }
        for (int left = unfinished.size(); left > 0; left--) {
            solvePart(unfinished.get(unfinished.size() - left), plan, end.share(1.0 / left), left == 1);
        }
    }

    private void solvePart(Part part, List<Row> plan, Deadline share, boolean last) {
        OptionalLong goal = OptionalLong.empty();
        boolean weighed = last || parts.size() <= MAX_PARTS_TO_WEIGH;
        if (options.maxSwaps().isPresent() && weighed) {
            // The question is settled when this part fits beside the others' sequences or not beside their bounds.
            long othersLower = 0;
            double othersUpper = 0;
            for (Part other : parts) {
                othersLower += other.bounds().equals(part.bounds())
                        ? 0
                        : other.bounds().lower();
                othersUpper += other.bounds().equals(part.bounds())
                        ? 0
                        : (double) other.bounds().upper();
            }
            long maxSwaps = options.maxSwaps().getAsLong();
            if (othersUpper + part.bounds().upper() <= maxSwaps
                    || othersLower + part.bounds().lower() > maxSwaps) {
                return;
            }
            goal = othersUpper == othersLower ? OptionalLong.of(maxSwaps - othersLower) : goal;
        }
        long enough = part.bounds().aim().isDepth() && weighed
                ? total(parts, other -> other.bounds().lower())
                : 0;
        Deadline end = enough == 0 ? share : share.orWhen(() -> part.upper() <= enough);
        Job job = Job.of(part.bounds(), options, end, goal);
        withinLimits(() -> Scheduler.run(plan, job));
    }

    private void withinLimits(Runnable work) {
        Limit.endOf(work).ifPresent(reached -> limit = reached);
    }

    private synchronized void ensureSequence(Part part) {
        if (part.bounds().best().isEmpty()) {
            if (noSequence) {
                throw deadline.reached();
            }
            noSequence = true;
            LeafByLeafSort.start(part.bounds(), deadline, options.method());
            noSequence = false;
        }
    }

    private Result assemble() {
        // Read once: an abandoned worker may still come to the second stage.
        List<Part> second = seconds;
        List<Part> last = second.isEmpty() ? parts : second;
        last.forEach(this::ensureSequence);
        Stream.concat(parts.stream(), second.stream())
                .forEach(part -> part.bounds().close());
        List<SwapSequence> sequences =
                last.stream().map(part -> part.bounds().best().orElseThrow()).toList();
        long length = sequences.stream().mapToLong(SwapSequence::length).sum();
        SwapSequence swaps = Replay.guarded(instance, SwapSequence.streamed(length, consumer -> {
            for (int i = 0; i < last.size(); i++) {
                int[] vertices = last.get(i).component().vertices();
                sequences.get(i).forEach((u, v) -> consumer.swap(vertices[u], vertices[v]));
            }
        }));
        Objective objective = options.objective();
        if (Objectives.hasDepth(objective) && !options.lengthOnly()) {
            swaps = Replay.guarded(instance, Layers.inRounds(swaps));
        }
        if (length <= MAX_HELD_SWAPS) {
            swaps = SwapSequence.of(swaps.toArray());
        }
        OptionalLong secondLower =
                Objectives.hasSecond(objective) ? OptionalLong.of(secondLowerBound(second)) : OptionalLong.empty();
        long lower = total(parts, Part::lower);
        // A sequence that is too long to hold is not produced again just to be priced.
        long price = length <= MAX_HELD_SWAPS
                ? Prices.of(instance, swaps)
                : last.stream()
                        .mapToLong(part ->
                                Math.multiplyExact(part.divisor(), part.bounds().price()))
                        .sum();
        long upper = Objectives.hasDepth(objective) ? Layers.depth(swaps) : price;
        boolean finished = lower == upper && secondLower.orElse(price) == price;
        Optional<LimitException> reached = Optional.ofNullable(finished ? null : limit);
        if (trace != null) {
            trace.end(new Trace.Entry(
                    elapsed(),
                    "answer",
                    new Trace.Range(lower, upper),
                    secondLower.stream()
                            .mapToObj(bound -> new Trace.Range(bound, price))
                            .findAny()));
        }
        Method method = last.stream()
                .max(Comparator.comparingInt(part -> part.instance().vertexCount()))
                .map(part -> part.bounds().lastImprover())
                .orElse(options.method());
        return new Answer(
                swaps,
                lower,
                upper,
                secondLower,
                price,
                options,
                method,
                reached.map(LimitException::getMessage),
                reached.map(Limit::of),
                elapsed());
    }

    private long secondLowerBound(List<Part> second) {
        List<Part> stage = second.isEmpty()
                ? parts.stream()
                        .map(part -> Part.of(part.component(), Aim.PRICE, options.method(), Bounds.Observer.NONE))
                        .toList()
                : second;
        return Math.max(priceFloor, total(stage, Part::lower));
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
