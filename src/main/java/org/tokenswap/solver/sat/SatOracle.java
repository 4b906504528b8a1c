package org.tokenswap.solver.sat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.LimitException;
import org.tokenswap.proof.DratChecker;
import org.tokenswap.proof.Rejection;
import org.tokenswap.solver.Job;

/** Decides formulas with Sat4j, or with the external solver of the options. */
public final class SatOracle {
    private SatOracle() {}

    /** Returns the true variables of a model. Empty proves nothing: it may be an external solver's word alone. */
    static Optional<BitSet> lookForModel(Cnf cnf, Job job) {
        return inScratch(cnf, job, false);
    }

    /** Returns the true variables of a model, or empty when there is none. */
    static Optional<BitSet> decide(Cnf cnf, Job job) {
        return inScratch(cnf, job, true);
    }

    private static Optional<BitSet> inScratch(Cnf cnf, Job job, boolean needsProof) {
        Optional<String> command = job.options().satSolver();
        if (command.isEmpty()) {
            return Sat4jBackend.solve(cnf, job.deadline());
        }
        try (ScratchFolder folder = ScratchFolder.temporary()) {
            Path formula = folder.path().resolve("formula.cnf");
            if (needsProof) {
                return decideWithProof(cnf, job, formula, folder.path().resolve("refutation.drat"));
            }
            write(cnf, formula);
            return ExternalBackend.solve(command.get(), cnf, formula, null, job.deadline());
        } catch (IOException e) {
            throw new LimitException("cannot write the SAT solver's files: " + e.getMessage());
        }
    }

    /** As {@link #decide}, and leaves the formula and, when there is no model, a checked refutation in these files. */
    public static Optional<BitSet> decideWithProof(Cnf cnf, Job job, Path formula, Path proof) throws IOException {
        write(cnf, formula);
        Optional<String> command = job.options().satSolver();
        Optional<BitSet> model;
        if (command.isPresent()) {
            model = ExternalBackend.solve(command.get(), cnf, formula, proof, job.deadline());
        } else {
            try (Writer log = Files.newBufferedWriter(proof)) {
                model = Sat4jBackend.solve(cnf, job.deadline(), log);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        }
        if (model.isEmpty()) {
            try (InputStream in = Files.newInputStream(proof)) {
                DratChecker.check(cnf.variableCount(), cnf.clauses(), in, job.deadline()::check);
            } catch (Rejection e) {
                throw new Rejection("the SAT solver says unsatisfiable, but " + e.getMessage());
            }
        }
        return model;
    }

    private static void write(Cnf cnf, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            cnf.writeDimacs(out);
        }
    }
}
