package org.tokenswap.solver.certify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.encoding.Formula;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.encoding.PricedEncoding;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.LimitException;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.RefutationChecker;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.sat.SatOracle;
import org.tokenswap.solver.sat.SatSolver;

/** Refutes formulas with a log, and keeps the files of each component's last refutation in a certificate's folder. */
final class Refuter {
    private final @Nullable Path folder;
    private int kept;

    Refuter(@Nullable Path folder) {
        this.folder = folder;
    }

    private String name(String stem, String extension) {
        return stem + (kept == 0 ? "" : "-" + (kept + 1)) + extension;
    }

    /** Returns a checked refutation of a value of the job's aim, or else offers the job a sequence within that value. */
    Optional<Evidence.Refutation> refute(Job job, long value, int[][] potentials) throws IOException {
        if (folder == null) {
            throw new LimitException("there is no folder for a refutation");
        }
        String encoding = job.aim().isDepth()
                ? DepthEncoding.NAME
                : Prices.areUnit(job.instance()) ? LayeredEncoding.NAME : PricedEncoding.NAME;
        int version = job.aim().isDepth()
                ? DepthEncoding.VERSION
                : Prices.areUnit(job.instance()) ? LayeredEncoding.VERSION : PricedEncoding.VERSION;
        Evidence.Refutation refutation = new Evidence.Refutation(
                encoding, version, value, potentials, name("formula", ".cnf"), name("refutation", ".drat"));
        Formula formula = RefutationChecker.formula(
                job.instance(), refutation, job.aim().maxDepth(), SatSolver.maxClauses(job.options()));
        try (ScratchFolder scratch = ScratchFolder.in(folder)) {
            Path cnf = scratch.path().resolve(refutation.formulaFile());
            Path proof = scratch.path().resolve(refutation.proofFile());
            Optional<BitSet> model = SatOracle.decideWithProof(formula.cnf(), job, cnf, proof);
            if (model.isPresent()) {
                job.offer(formula.decode(model.get()));
                return Optional.empty();
            }
            Files.move(cnf, folder.resolve(refutation.formulaFile()), StandardCopyOption.REPLACE_EXISTING);
            Files.move(proof, folder.resolve(refutation.proofFile()), StandardCopyOption.REPLACE_EXISTING);
        }
        return Optional.of(refutation);
    }

    /** Ends the work on a component, whose files stay only if its evidence names them. */
    void finish(Evidence evidence) throws IOException {
        if (evidence.kind() == Evidence.Kind.DRAT) {
            kept++;
        } else if (folder != null) {
            Files.deleteIfExists(folder.resolve(name("formula", ".cnf")));
            Files.deleteIfExists(folder.resolve(name("refutation", ".drat")));
        }
    }
}
