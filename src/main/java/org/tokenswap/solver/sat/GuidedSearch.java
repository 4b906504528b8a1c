package org.tokenswap.solver.sat;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;
import org.sat4j.minisat.restarts.LubyRestarts;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.limit.Deadline;

/**
 * Sat4j on one formula, in turns of so many conflicts, between which it keeps what it has learned. Each turn can start from a
 * near miss of a local search, from which the solver finds a model far sooner than from nothing.
 */
final class GuidedSearch {
    private static final int RESTART_UNIT = 100;

    private final ISolver solver = SolverFactory.newDefault();
    private final Phases phases;
    private final boolean contradictory;
    private Optional<BitSet> model = Optional.empty();

    GuidedSearch(Cnf cnf, Deadline deadline) {
        phases = new Phases(cnf.variableCount());
        ICDCL<?> engine = (ICDCL<?>) solver;
        // The default restarts so often that it never gets to the bottom of a schedule.
        engine.setRestartStrategy(new LubyRestarts(RESTART_UNIT));
        engine.getOrder().setPhaseSelectionStrategy(phases);
        solver.setSearchListener(new Sat4jBackend.Listener(deadline));
        contradictory = !Sat4jBackend.load(solver, cnf, deadline);
    }

    /** Makes the next turn try these variables true and all others false. */
    void suggest(BitSet trueVariables) {
        for (int variable = 1; variable < phases.literals.length; variable++) {
            phases.literals[variable] =
                    trueVariables.get(variable) ? LiteralsUtils.posLit(variable) : LiteralsUtils.negLit(variable);
        }
    }

    /** Returns whether the formula is now decided. */
    boolean turn(int conflicts) {
        solver.setTimeoutOnConflicts(conflicts);
        try {
            model = !contradictory && solver.isSatisfiable()
                    ? Optional.of(Sat4jBackend.model(solver))
                    : Optional.empty();
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    /** Returns the true variables once the formula is decided, or empty when it has no model. */
    Optional<BitSet> model() {
        return model;
    }

    /** Tries each variable as it was last assigned. Unlike Sat4j's own, it does not forget that between turns. */
    @SuppressWarnings("serial")
    private static final class Phases implements IPhaseSelectionStrategy {
        final int[] literals;

        Phases(int variables) {
            literals = IntStream.rangeClosed(0, variables)
                    .map(LiteralsUtils::negLit)
                    .toArray();
        }

        @Override
        public void assignLiteral(int literal) {
            literals[LiteralsUtils.var(literal)] = literal;
        }

        @Override
        public int select(int variable) {
            return literals[variable];
        }

        @Override
        public void init(int size) {}

        @Override
        public void init(int variable, int literal) {}

        @Override
        public void updateVar(int literal) {}

        @Override
        public void updateVarAtDecisionLevel(int literal) {}
    }
}
