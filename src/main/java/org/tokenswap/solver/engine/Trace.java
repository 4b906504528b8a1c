package org.tokenswap.solver.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Records who improved an answer and when, and what each step's time went to. Thread-safe. */
public final class Trace {
    /** Two bounds in the first part of the objective, or in its second. */
    public record Range(long lowerBound, long value) {}

    /** The bounds of the whole instance after an improvement. */
    public record Entry(Duration time, String step, Range first, Optional<Range> second) {}

    /** What a step has had, and how often it has improved each bound. Steps that work side by side each count their time. */
    public record Use(String step, Duration time, long slices, long lowerGains, long upperGains) {
        private Use plus(Use more) {
            return new Use(
                    step,
                    time.plus(more.time),
                    slices + more.slices,
                    lowerGains + more.lowerGains,
                    upperGains + more.upperGains);
        }
    }

    private record Slice(String step, long start) {}

    private final Consumer<Entry> listener;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Use> uses = new LinkedHashMap<>();
    private final Set<Slice> running = new HashSet<>();
    private boolean ended;

    /** The listener hears of each improvement as it comes, on the thread that made it. */
    public Trace(Consumer<Entry> listener) {
        this.listener = listener;
    }

    /** Returns the improvements from the first sequence on. The last has the answer's own bounds. */
    public synchronized List<Entry> entries() {
        return List.copyOf(entries);
    }

    /** Returns the steps in the order of their first work. */
    public synchronized List<Use> uses() {
        return List.copyOf(uses.values());
    }

    synchronized void add(Use use) {
        uses.merge(use.step, use, Use::plus);
    }

    synchronized void add(Entry entry) {
        Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
        if (!ended && (last == null || !last.first.equals(entry.first) || !last.second.equals(entry.second))) {
            entries.add(entry);
            listener.accept(entry);
        }
    }

    /** Starts the clock for a slice, and returns what stops it. */
    synchronized Runnable begin(String step) {
        Slice slice = new Slice(step, System.nanoTime());
        running.add(slice);
        return () -> stop(slice);
    }

    private synchronized void stop(Slice slice) {
        if (running.remove(slice)) {
            add(new Use(slice.step, Duration.ofNanos(System.nanoTime() - slice.start), 1, 0, 0));
        }
    }

    /** A slice that was abandoned counts up to here. */
    synchronized void end(Entry answer) {
        List.copyOf(running).forEach(this::stop);
        add(answer);
        ended = true;
    }
}
