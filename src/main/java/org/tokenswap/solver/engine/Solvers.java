package org.tokenswap.solver.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.tokenswap.graph.Aims;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.approx.Approximation;
import org.tokenswap.solver.combinatorial.CycleRotations;
import org.tokenswap.solver.combinatorial.PathInversions;
import org.tokenswap.solver.combinatorial.StarTours;
import org.tokenswap.solver.combinatorial.TwoColorFlow;
import org.tokenswap.solver.combinatorial.TwoColorTree;
import org.tokenswap.solver.ilp.CliquePacking;
import org.tokenswap.solver.sat.SatSolver;
import org.tokenswap.solver.search.BidirectionalSearch;
import org.tokenswap.solver.search.RoundSearch;
import org.tokenswap.solver.search.SoleSearch;

/** The solver of each method. */
public final class Solvers {
    private Solvers() {}

    static Solver of(Method method) {
        return switch (method) {
            case AUTO -> new AutoSolver();
            case SAT -> new SatSolver();
            case SEARCH -> new SoleSearch();
            case APPROX -> new Approximation();
            case ILP -> new CliquePacking();
            case FLOW -> new TwoColorFlow();
            case TREE -> new TwoColorTree();
            case PATH -> new PathInversions();
            case CYCLE -> new CycleRotations();
            case STAR -> new StarTours();
            case BFS -> new BidirectionalSearch();
        };
    }

    /** Only an {@code aided} solver may start from another method's sequence. */
    static Solver of(Method method, Aim aim, boolean aided) {
        if (!aim.hasRounds()) {
            return aided && method == Method.SAT ? SatSolver.aided() : of(method);
        }
        return switch (method) {
            case BFS -> new RoundSearch();
            case SAT -> new RoundFormulas(aided);
            case APPROX -> new QuickSchedule();
            default -> new AutoRounds();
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
        if (Aims.hasDepth(objective)) {
            return Solver.unless(
                    EnumSet.of(Method.AUTO, Method.SAT, Method.BFS, Method.APPROX)
                            .contains(method),
                    "method " + method + " does not apply: the depth is minimized by auto, sat, bfs or approx");
        }
        Solver solver = of(method);
        for (Component component : components) {
            Instance part = component.instance();
            Optional<String> objection = objection(solver, Prices.reduced(part));
            if (objection.isPresent()) {
                String subject = components.size() == 1
                        ? "the graph"
                        : "the component of vertex " + part.vertexLabels().text(0);
                return Optional.of("method " + method + " does not apply: " + subject + " " + objection.get());
            }
        }
        return Optional.empty();
    }

    static Optional<String> objection(Solver solver, Instance instance) {
        return Solver.unless(solver.takesCosts() || Prices.areUnit(instance), "has edges of different costs")
                .or(() -> solver.objection(instance));
    }
}
