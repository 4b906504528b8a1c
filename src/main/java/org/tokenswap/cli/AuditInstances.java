package org.tokenswap.cli;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.audit.GraphSuite;
import org.tokenswap.audit.Restrictions;
import org.tokenswap.audit.Suite;
import org.tokenswap.io.input.Case;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which instances an audit puts to the solver: the given ones, a suite on a given graph, or the built-in suite. */
final class AuditInstances {
    private static final int DEFAULT_COUNT = 32;

    @Mixin
    final InputOptions input = new InputOptions();

    @Option(names = "--distinct", description = "Only a different token on every vertex.")
    private boolean distinct;

    @Option(names = "--mappings", description = "Only instances with a mapping: no color but the blank repeats.")
    private boolean mappings;

    @Option(names = "--connected", description = "Only connected graphs.")
    private boolean connected;

    @Option(names = "--trees", description = "Only trees.")
    private boolean trees;

    @Option(names = "--feasible", description = "Only instances that have a solution.")
    private boolean feasible;

    @Option(names = "--max-vertices", paramLabel = "N", description = "Only graphs up to this size.")
    private int maxVertices = Integer.MAX_VALUE;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "The size of the suite on a --graph without tokens (default: 32).")
    private @Nullable Integer count;

    @Option(names = "--seed", paramLabel = "S", description = "For the random part of a suite (default: 1).")
    long seed = 1;

    private boolean onGraph;

    /** Our answers that a construction gives, by the name of the instance. */
    private final Map<String, Result> known = new ConcurrentHashMap<>();

    Consumer<Consumer<Item>> open(Terminal terminal) {
        Objective objective = input.objective.get();
        Optional<Instance> board = input.graphAlone(terminal);
        onGraph = board.isPresent();
        if (count != null && (count < 1 || !onGraph)) {
            throw new InvalidInputException("--count is a number from 1 up, and goes with a --graph without tokens");
        } else if (input.isEmpty()) {
            return consumer ->
                    Suite.instances(seed, objective).forEach(instance -> consumer.accept(Item.of(Case.of(instance))));
        } else if (!onGraph) {
            return input.items(terminal);
        }
        GraphSuite suite = new GraphSuite(board.orElseThrow(), objective, !distinct, seed);
        return consumer -> LongStream.range(0, count == null ? DEFAULT_COUNT : count)
                .mapToObj(suite::get)
                .forEach(entry -> {
                    entry.known().ifPresent(result -> known.put(entry.instance().name(), result));
                    consumer.accept(Item.of(Case.of(entry.instance())));
                });
    }

    boolean isOnGraph() {
        return onGraph;
    }

    /** A suite may be cut short; each of the user's own instances gets its line. */
    boolean isSuite() {
        return onGraph || input.isEmpty();
    }

    boolean allow(Instance instance) {
        return new Restrictions(distinct, mappings, connected, trees, feasible, maxVertices).allow(instance);
    }

    Optional<Result> known(Instance instance) {
        return Optional.ofNullable(known.get(instance.name()));
    }
}
