package org.tokenswap.solver.engine;

import java.util.List;
import java.util.Optional;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/** Chooses a method by the structure of the component. */
final class AutoSolver implements Solver {
    private static final List<Method> SPECIAL =
            List.of(Method.PATH, Method.TREE, Method.STAR, Method.ILP, Method.CYCLE, Method.FLOW);

    /** Returns the exact method for the instance's class, if it has one. */
    static Optional<Method> special(Instance instance) {
        return SPECIAL.stream()
                .filter(method -> Solvers.of(method).objection(instance).isEmpty())
                .findFirst();
    }

    @Override
    public void solve(Job job) {
        Method method = special(job.instance()).orElse(Method.SAT);
        Solvers.of(method).solve(job.by(method));
    }
}
