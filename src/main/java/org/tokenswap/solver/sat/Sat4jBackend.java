package org.tokenswap.solver.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.LimitException;

/** Decides clauses with Sat4j. */
final class Sat4jBackend {
    private static final int POLL_INTERVAL = 256;

    private Sat4jBackend() {}

    /** Returns the true variables of a model, or empty when there is none. */
    static Optional<BitSet> solve(Cnf cnf, Deadline deadline) {
        ISolver solver = SolverFactory.newDefault();
        solver.newVar(cnf.variableCount());
        // A limit in conflicts starts no timer thread; the listener watches the clock.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new Listener(deadline));
        try {
            int added = 0;
            for (int[] clause : cnf.clauses()) {
                if (added++ % POLL_INTERVAL == 0) {
                    deadline.check();
                }
                solver.addClause(new VecInt(clause));
            }
            if (!solver.isSatisfiable()) {
                return Optional.empty();
            }
        } catch (ContradictionException e) {
            return Optional.empty();
        } catch (TimeoutException e) {
            throw new LimitException(Deadline.REACHED);
        }
        BitSet model = new BitSet();
        Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(model::set);
        return Optional.of(model);
    }

    /** Sat4j ignores interrupts and loses early time-outs, so the search is ended by throwing out of its loop. */
    @SuppressWarnings("serial")
    private static final class Listener extends SearchListenerAdapter<ISolverService> {
        private final Deadline deadline;
        private int loops;

        Listener(Deadline deadline) {
            this.deadline = deadline;
        }

        @Override
        public void beginLoop() {
            if (loops++ % POLL_INTERVAL == 0) {
                deadline.check();
            }
        }
    }
}
