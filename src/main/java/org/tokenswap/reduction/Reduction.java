package org.tokenswap.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.engine.Plans;
import org.tokenswap.solver.schedule.Scheduler;

/**
 * The paper's reduction: the incidence graph of the triples, colored so that 3m swaps suffice exactly when there is a
 * perfect matching. Vertices are the triples, then X, Y and Z, then a path that carries the colors beyond the third.
 */
public record Reduction(TripleSystem system, Instance instance) {
    private static final int MAX_COLORS = 1_000_000;

    public static Reduction of(TripleSystem system, int colors) {
        if (colors < 3 || colors > MAX_COLORS) {
            throw new InvalidInputException("the reduction takes from 3 to " + MAX_COLORS + " colors, not " + colors);
        }
        int tripleCount = system.triples().size();
        List<String> names = new ArrayList<>();
        IntArrayList initial = new IntArrayList();
        IntArrayList target = new IntArrayList();
        IntArrayList ends = new IntArrayList();
        for (int triple = 0; triple < tripleCount; triple++) {
            names.add("t:" + (triple + 1));
            initial.add(1);
            target.add(1);
        }
        for (int axis = 0; axis < 3; axis++) {
            Labels set = system.sets().get(axis);
            for (int triple = 0; triple < tripleCount; triple++) {
                ends.addAll(
                        IntArrayList.of(triple, names.size() + system.triples().get(triple)[axis]));
            }
            for (int element = 0; element < set.size(); element++) {
                names.add("xyz".charAt(axis) + ":" + set.text(element));
                initial.add((axis + 1) % 3 + 1);
                target.add(axis + 1);
            }
        }
        int previous = anchor(Groups.sizes(ends.toIntArray(), names.size()));
        for (int color = 4; color <= colors; color++) {
            if (previous >= 0) {
                ends.addAll(IntArrayList.of(previous, names.size()));
            }
            previous = names.size();
            names.add("p:" + color);
            initial.add(color);
            target.add(color);
        }
        Graph graph = Graph.of(names.size(), ends.toIntArray());
        return new Reduction(
                system,
                Instance.of(
                        graph, Labels.of(names), Labels.range(colors + 1), initial.toIntArray(), target.toIntArray()));
    }

    /** Any vertex keeps the answer; one of least degree keeps the degree bound too, where that is possible. */
    private static int anchor(int[] degrees) {
        return IntStream.range(0, degrees.length)
                .boxed()
                .min(Comparator.comparingInt(v -> degrees[v]))
                .orElse(-1);
    }

    public long maxSwaps() {
        return 3L * system.size();
    }

    /**
     * Decides the formula for 3m swaps and reads the matching off the swaps: the triples whose tokens move.
     *
     * @throws LimitException when a limit leaves it open
     */
    public Optional<List<Integer>> matchingBySat(Options options) {
        if (Imbalance.find(instance).isPresent()) {
            return Optional.empty();
        }
        Job job = Job.fresh(instance, options.withMethod(Method.SAT).withMaxSwaps(maxSwaps()));
        Scheduler.run(Plans.STANDARD.of(Method.SAT, Aim.PRICE, false), job);
        return job.bounds()
                .best()
                .map(swaps -> Arrays.stream(Replay.guarded(instance, swaps).toArray())
                        .filter(v -> v < system.triples().size())
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList());
    }
}
