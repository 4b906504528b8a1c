package org.tokenswap.solver.certify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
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

    /** Hands on a checked refutation of a value of the job's aim, with what moves its files into the folder. Or else it offers the job a sequence within that value. */
    void refute(Job job, long value, int[][] potentials, BiConsumer<Evidence.Refutation, Runnable> taker) {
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
        // Work that is abandoned must leave nothing in the certificate.
        try (ScratchFolder scratch = ScratchFolder.in(folder.resolveSibling("."))) {
            Path cnf = scratch.path().resolve(refutation.formulaFile());
            Path proof = scratch.path().resolve(refutation.proofFile());
            Optional<BitSet> model = SatOracle.decideWithProof(formula.cnf(), job, cnf, proof);
            model.map(formula::decode)
                    .ifPresentOrElse(
                            job::offer, () -> taker.accept(refutation, () -> keep(List.of(cnf, proof), folder)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void keep(List<Path> files, Path folder) {
        try {
            for (Path file : files) {
                Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the work on a component. Its files stay, as nothing follows a refutation but another. */
    void finish(Evidence evidence) {
        kept += evidence.kind() == Evidence.Kind.DRAT ? 1 : 0;
    }
}
