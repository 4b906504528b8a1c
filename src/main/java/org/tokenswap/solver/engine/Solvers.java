package org.tokenswap.solver.engine;

import java.util.List;
import java.util.Optional;
import org.tokenswap.graph.Component;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.solver.Solver;
import org.tokenswap.solver.approx.Approximation;
import org.tokenswap.solver.combinatorial.CycleRotations;
import org.tokenswap.solver.combinatorial.PathInversions;
import org.tokenswap.solver.combinatorial.StarTours;
import org.tokenswap.solver.combinatorial.TwoColorFlow;
import org.tokenswap.solver.combinatorial.TwoColorTree;
import org.tokenswap.solver.ilp.CliquePacking;
import org.tokenswap.solver.sat.DepthSolver;
import org.tokenswap.solver.sat.SatSolver;
import org.tokenswap.solver.search.BidirectionalSearch;
import org.tokenswap.solver.search.DeepeningSearch;

/** The solver of each method. */
public final class Solvers {
    private Solvers() {}

    static Solver of(Method method) {
        return switch (method) {
            case AUTO -> new AutoSolver();
            case SAT -> new SatSolver();
            case SEARCH -> new DeepeningSearch(new DeepeningSearch.Helper() {});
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
    static Solver of(Options options, boolean aided) {
        if (options.objective() == Objective.LENGTH) {
            return aided && options.method() == Method.SAT ? SatSolver.aided() : of(options.method());
        } else if ((options.method() != Method.AUTO && options.method() != Method.SAT)
                || options.encoding() != Encoding.LAYERED) {
            throw new InvalidInputException("depth is minimized by the layered formula alone, with method auto or sat");
        } else if (options.maxSwaps().isPresent()) {
            throw new InvalidInputException("a number of swaps cannot be combined with the objective depth");
        }
        return new DepthSolver();
    }

    /** Says why a method does not apply to some of the components; empty when it applies to all. */
    public static Optional<String> objection(Method method, List<Component> components) {
        Solver solver = of(method);
        for (Component component : components) {
            Instance part = component.instance();
            Optional<String> objection = solver.objection(part);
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
