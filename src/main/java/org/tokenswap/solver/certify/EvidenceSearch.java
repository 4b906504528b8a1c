package org.tokenswap.solver.certify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairSaturation;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.encoding.Formula;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Shapes;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.proof.Checker;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PackingTree;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.ilp.BranchAndPrice;
import org.tokenswap.solver.sat.SatOracle;
import org.tokenswap.solver.sat.SatSolver;

/**
 * Tries the kinds of evidence for one component, cheapest first, until the lower bound meets the job's sequence. The
 * job's lower bound is raised only by what the checker's own code accepts.
 */
final class EvidenceSearch {
    /** Up to this waste budget a refutation is small and quick, so it goes before the large pair potential. */
    private static final int SMALL_WASTE = 2;

    private static final int MAX_PAIR_ITERATIONS = 6000;
    /** Each part of a certificate gets this long for its cheapest evidence, however late it is. */
    private static final Duration GRACE = Duration.ofMillis(500);

    private interface Attempt {
        void run(Deadline deadline) throws IOException;
    }

    private final Job job;
    private final Instance instance;
    private final Path folder;
    private final String fileSuffix;
    private Potentials potentials;
    private Evidence best;

    EvidenceSearch(Job job, Path folder, String fileSuffix) {
        this.job = job;
        this.instance = job.instance();
        this.folder = folder;
        this.fileSuffix = fileSuffix;
        int[][] zeros = new int[instance.colorCount()][0];
        potentials = Potentials.of(instance, zeros);
        best = new Evidence.TokenPotential(zeros);
    }

    Evidence run() throws IOException {
        boolean refutationOnly = job.options().method() == Method.SAT;
        Duration time =
                Collections.max(List.of(GRACE, job.deadline().remaining().dividedBy(2)));
        withinLimits(Deadline.after(time), deadline -> {
            potentials = PotentialBound.potentials(instance, deadline);
            consider(new Evidence.TokenPotential(rows()));
        });
        if (refutationOnly) {
            withinLimits(job.deadline(), deadline -> refute(job.lower() - 1, deadline));
        } else {
            ifOpen(1, deadline -> {
                if (Shapes.isPath(instance.graph())) {
                    consider(new Evidence.Inversions());
                }
            });
            ifOpen(instance.graph().isComplete() ? 1 : 0.25, this::pack);
            long waste = 2 * Parity.roundDown(instance, job.upper() - 1) - potentials.drop();
            ifOpen(0.5, waste <= SMALL_WASTE ? this::refuteUpwards : deadline -> {});
            ifOpen(0.5, this::weighPairs);
        }
        ifOpen(1, this::refuteUpwards);
        if (best.kind() != Evidence.Kind.DRAT) {
            Files.deleteIfExists(folder.resolve(formulaName()));
            Files.deleteIfExists(folder.resolve(proofName()));
        }
        return best;
    }

    private void ifOpen(double share, Attempt attempt) throws IOException {
        if (!job.isSettled()) {
            withinLimits(job.deadline().share(share), attempt);
        }
    }

    private static void withinLimits(Deadline deadline, Attempt attempt) throws IOException {
        try {
            attempt.run(deadline);
        } catch (LimitException | OutOfMemoryError e) {
            // The evidence so far stands, and the certificate says "bounded" unless another kind does better.
        }
    }

    private int[][] rows() {
        return IntStream.range(0, instance.colorCount())
                .mapToObj(potentials::row)
                .toArray(int[][]::new);
    }

    private void consider(Evidence evidence) throws IOException {
        long bound = Checker.bound(instance, evidence, name -> Files.newInputStream(folder.resolve(name)));
        if (bound > job.lower()) {
            best = evidence;
            job.raise(bound);
        }
    }

    private void pack(Deadline deadline) throws IOException {
        VertexTypes types = new VertexTypes(instance);
        if (types.swapsFor(0) + 1 < job.upper()) {
            return;
        }
        consider(new Evidence.CyclePacking(
                Workers.callUntil(deadline, () -> BranchAndPrice.relax(types.pairs(), deadline))));
        if (!job.isSettled() && instance.graph().isComplete()) {
            long cycles = types.swapsFor(0) - job.upper();
            Optional<PackingTree> tree =
                    Workers.callUntil(deadline, () -> BranchAndPrice.proveAtMost(types.pairs(), cycles, deadline));
            if (tree.isPresent()) {
                consider(new Evidence.CyclePacking(tree.get()));
            }
        }
    }

    private void weighPairs(Deadline deadline) throws IOException {
        if (PairProgram.fits(instance, job.options())) {
            PairProgram program = new PairProgram(instance);
            while (!job.isSettled() && program.iterations() < MAX_PAIR_ITERATIONS) {
                Evidence.Pairs pairs = program.improve(job.options().threads(), deadline);
                consider(pairs);
                // Saturation makes the numbers longer, so it is used only where it raises the bound.
                if (!job.isSettled()) {
                    consider(PairSaturation.saturate(Direction.forwards(instance), pairs, deadline));
                }
            }
        }
    }

    /** Each length costs far less than the next, so going up one by one leaves a bound whenever time runs out. */
    private void refuteUpwards(Deadline deadline) throws IOException {
        while (!job.isSettled()) {
            refute(job.lower(), deadline);
        }
    }

    private void refute(long maxSwaps, Deadline deadline) throws IOException {
        Formula formula = LayeredEncoding.complete(instance, potentials, maxSwaps, SatSolver.maxClauses(job.options()));
        try (ScratchFolder scratch = ScratchFolder.in(folder)) {
            Path cnf = scratch.path().resolve(formulaName());
            Path proof = scratch.path().resolve(proofName());
            Optional<BitSet> model = SatOracle.decideWithProof(formula.cnf(), job.until(deadline), cnf, proof);
            if (model.isPresent()) {
                job.offer(formula.decode(model.get()));
                return;
            }
            Files.move(cnf, folder.resolve(formulaName()), StandardCopyOption.REPLACE_EXISTING);
            Files.move(proof, folder.resolve(proofName()), StandardCopyOption.REPLACE_EXISTING);
        }
        best = new Evidence.Refutation(
                LayeredEncoding.NAME, LayeredEncoding.VERSION, maxSwaps, rows(), formulaName(), proofName());
        job.raise(Parity.roundUp(instance, maxSwaps + 1));
    }

    private String formulaName() {
        return "formula" + fileSuffix + ".cnf";
    }

    private String proofName() {
        return "refutation" + fileSuffix + ".drat";
    }
}
