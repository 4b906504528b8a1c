package org.tokenswap.solver.engine;

import java.util.List;
import java.util.Optional;
import org.tokenswap.graph.Component;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.combinatorial.CycleRotations;
import org.tokenswap.solver.combinatorial.PathInversions;
import org.tokenswap.solver.combinatorial.StarTours;
import org.tokenswap.solver.combinatorial.TwoColorFlow;
import org.tokenswap.solver.combinatorial.TwoColorTree;
import org.tokenswap.solver.ilp.CliquePacking;
import org.tokenswap.solver.sat.SatSolver;
import org.tokenswap.solver.search.BidirectionalSearch;

/** The solver of each method. */
public final class Solvers {
    private Solvers() {}

    static Solver of(Method method) {
        return switch (method) {
            case AUTO -> new AutoSolver();
            case SAT -> new SatSolver();
            case ILP -> new CliquePacking();
            case FLOW -> new TwoColorFlow();
            case TREE -> new TwoColorTree();
            case PATH -> new PathInversions();
            case CYCLE -> new CycleRotations();
            case STAR -> new StarTours();
            case BFS -> new BidirectionalSearch();
        };
    }

    /** Says why a method does not apply to some component that has an edge; empty when it applies to all. */
    public static Optional<String> objection(Method method, List<Component> components) {
        Solver solver = of(method);
        for (Component component : components) {
            Instance part = component.instance();
            Optional<String> objection = part.vertexCount() > 1 ? solver.objection(part) : Optional.empty();
            if (objection.isPresent()) {
                String subject = components.size() == 1
                        ? "the graph"
                        : "the component of vertex " + part.vertexLabels().text(0);
                return Optional.of("method " + method + " does not apply: " + subject + " " + objection.get());
            }
        }
        return Optional.empty();
    }
}
