package org.tokenswap.solver.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.combinatorial.CycleRotations;
import org.tokenswap.solver.combinatorial.PathInversions;
import org.tokenswap.solver.combinatorial.StarTours;
import org.tokenswap.solver.combinatorial.TwoColorFlow;
import org.tokenswap.solver.combinatorial.TwoColorTree;
import org.tokenswap.solver.ilp.CliquePacking;
import org.tokenswap.solver.search.BidirectionalSearch;

/** The methods that are a single technique, and where each method applies. */
public final class Solvers {
    private static final Set<Method> GENERAL = EnumSet.of(Method.AUTO, Method.SAT, Method.SEARCH, Method.APPROX);

    private Solvers() {}

    static Solver of(Method method) {
        return switch (method) {
            case AUTO, SAT, SEARCH, APPROX -> throw new IllegalArgumentException(method + " has a plan");
            case ILP -> new CliquePacking();
            case FLOW -> new TwoColorFlow();
            case TREE -> new TwoColorTree();
            case PATH -> new PathInversions();
            case CYCLE -> new CycleRotations();
            case STAR -> new StarTours();
            case BFS -> new BidirectionalSearch();
        };
    }

    static void requireUsable(Options options, List<Component> components) {
        Objective objective = options.objective();
        if (objective != Objective.LENGTH
                && (options.maxSwaps().isPresent() || options.encoding() != Encoding.LAYERED)) {
            throw new InvalidInputException(
                    "a number of swaps and the sequential encoding go with the objective length, not " + objective);
        }
        objection(options.method(), objective, components).ifPresent(objection -> {
            throw new InvalidInputException(objection);
        });
    }

    /** Says why a method does not apply to some of the components; empty when it applies to all. */
    public static Optional<String> objection(Method method, Objective objective, List<Component> components) {
        if (Objectives.hasDepth(objective)) {
            return Solver.unless(
                    EnumSet.of(Method.AUTO, Method.SAT, Method.BFS, Method.APPROX)
                            .contains(method),
                    "method " + method + " does not apply: the depth is minimized by auto, sat, bfs or approx");
        }
        for (Component component : GENERAL.contains(method) ? List.<Component>of() : components) {
            Instance part = component.instance();
            Optional<String> objection = objection(method, Prices.reduced(part));
            if (objection.isPresent()) {
                String subject = components.size() == 1
                        ? "the graph"
                        : "the component of vertex " + part.vertexLabels().text(0);
                return Optional.of("method " + method + " does not apply: " + subject + " " + objection.get()
                        + "; method auto takes any graph");
            }
        }
        return Optional.empty();
    }

    static Optional<String> objection(Method method, Instance instance) {
        Solver solver = of(method);
        return Solver.unless(solver.takesCosts() || Prices.areUnit(instance), "has edges of different costs")
                .or(() -> solver.objection(instance));
    }
}
