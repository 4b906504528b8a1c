package org.tokenswap.request.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tokenswap.audit.GraphSuite;
import org.tokenswap.audit.Suite;
import org.tokenswap.io.input.Case;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;
import org.tokenswap.request.input.Input;

/** Which instances an audit puts to the solver: the given ones, a suite on a given graph, or the built-in suite. */
final class AuditInstances {
    private static final int DEFAULT_COUNT = 32;

    private final Input input;
    private final AuditRequest.Selection selection;

    private boolean onGraph;
    private int beyondCount;

    /** Our answers that a construction gives, by the name of the instance. */
    private final Map<String, Result> known = new ConcurrentHashMap<>();

    AuditInstances(AuditRequest.Selection selection) {
        this.selection = selection;
        input = selection.input();
    }

    Consumer<Consumer<Item>> open(Host host) {
        Objective objective = input.objective();
        Integer count = selection.count();
        long seed = selection.seed();
        Optional<Instance> board = input.graphAlone(host);
        onGraph = board.isPresent();
        if (count != null && (count < 1 || !isSuite())) {
            throw new InvalidInputException(
                    "--count is a number from 1 up, and goes with a suite: a --graph without tokens, or no input");
        } else if (input.isEmpty()) {
            List<Instance> all = Suite.instances(seed, objective);
            List<Instance> chosen = count == null
                    ? all
                    : spread(
                            all.stream().filter(selection.restrictions()::allow).toList(), count);
            beyondCount = all.size() - chosen.size();
            return consumer -> chosen.forEach(instance -> consumer.accept(Item.of(Case.of(instance))));
        } else if (!onGraph) {
            return input.items(host);
        }
        GraphSuite suite = new GraphSuite(
                board.orElseThrow(), objective, !selection.restrictions().distinct(), seed);
        return consumer -> LongStream.range(0, count == null ? DEFAULT_COUNT : count)
                .mapToObj(suite::get)
                .forEach(entry -> {
                    entry.known().ifPresent(result -> known.put(entry.instance().name(), result));
                    consumer.accept(Item.of(Case.of(entry.instance())));
                });
    }

    /** Takes evenly spaced ones, so that each family has its share. */
    private static List<Instance> spread(List<Instance> all, int count) {
        int size = Math.min(count, all.size());
        return IntStream.rangeClosed(1, size)
                .mapToObj(i -> all.get(i * all.size() / size - 1))
                .toList();
    }

    /** Returns how many instances of the built-in suite the count leaves out. */
    int beyondCount() {
        return beyondCount;
    }

    boolean isOnGraph() {
        return onGraph;
    }

    /** A suite may be cut short; each of the user's own instances gets its line. */
    boolean isSuite() {
        return onGraph || input.isEmpty();
    }

    Optional<Result> known(Instance instance) {
        return Optional.ofNullable(known.get(instance.name()));
    }
}
