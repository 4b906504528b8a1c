package org.tokenswap.solver.sat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.limit.Deadline;

/** Decides clauses with Sat4j. */
final class Sat4jBackend {
    private static final int POLL_INTERVAL = 256;

    private Sat4jBackend() {}

    /** Returns the true variables of a model, or empty when there is none. */
    static Optional<BitSet> solve(Cnf cnf, Deadline deadline) {
        return search(cnf, deadline, new Listener(deadline));
    }

    /** As {@link #solve(Cnf, Deadline)}, and logs DRAT. Only the default configuration is known to log valid proofs. */
    static Optional<BitSet> solve(Cnf cnf, Deadline deadline, Writer proof) throws IOException {
        Optional<BitSet> model = search(cnf, deadline, new ProofLogger(deadline, proof));
        if (model.isEmpty()) {
            proof.write("0\n");
        }
        return model;
    }

    private static Optional<BitSet> search(Cnf cnf, Deadline deadline, Listener listener) {
        ISolver solver = SolverFactory.newDefault();

        // A limit in conflicts starts no timer thread; the listener watches the clock.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(listener);
        try {
            return load(solver, cnf, deadline) && solver.isSatisfiable()
                    ? Optional.of(model(solver))
                    : Optional.empty();
        } catch (TimeoutException e) {
            throw deadline.reached();
        }
    }

    /** Returns false when the clauses contradict each other at once. The solver is then of no more use. */
    static boolean load(ISolver solver, Cnf cnf, Deadline deadline) {
        solver.newVar(cnf.variableCount());
        try {
            int added = 0;
            for (int[] clause : cnf.clauses()) {
                if (added++ % POLL_INTERVAL == 0) {
                    deadline.check();
                }
                solver.addClause(new VecInt(clause));
            }
            return true;
        } catch (ContradictionException e) {
            return false;
        }
    }

    static BitSet model(ISolver solver) {
        BitSet model = new BitSet();
        Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(model::set);
        return model;
    }

    /** Sat4j ignores interrupts and loses early time-outs, so the search is ended by throwing out of its loop. */
    @SuppressWarnings("serial")
    static class Listener extends SearchListenerAdapter<ISolverService> {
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

    @SuppressWarnings("serial")
    private static final class ProofLogger extends Listener {
        private final Writer proof;

        ProofLogger(Deadline deadline, Writer proof) {
            super(deadline);
            this.proof = proof;
        }

        @Override
        public void learn(IConstr clause) {
            log("", literals(clause));
        }

        @Override
        public void learnUnit(int literal) {
            log("", literal);
        }

        @Override
        public void delete(IConstr clause) {
            log("d ", literals(clause));
        }

        private static int[] literals(IConstr clause) {
            return IntStream.range(0, clause.size())
                    .map(i -> LiteralsUtils.toDimacs(clause.get(i)))
                    .toArray();
        }

        private void log(String prefix, int... literals) {
            StringBuilder line = new StringBuilder(prefix);
            for (int literal : literals) {
                line.append(literal).append(' ');
            }
            try {
                proof.append(line.append("0\n"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
