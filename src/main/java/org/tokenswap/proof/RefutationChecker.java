package org.tokenswap.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.encoding.Formula;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.encoding.PricedEncoding;
import org.tokenswap.graph.Parity;
import org.tokenswap.model.Instance;

/** Rebuilds the formula that a refutation names, compares it with the stored one, and checks the refutation. */
public final class RefutationChecker {
    /** A formula is built only if its estimate is within these many clauses per byte of its file, after a few for free. */
    private static final int CLAUSES_PER_BYTE = 8;

    private static final long FREE_CLAUSES = 2_000_000;

    private final Checker.Attachments attachments;
    private final Runnable poll;
    private final List<String> trivialFormulas = new ArrayList<>();

    RefutationChecker(Checker.Attachments attachments, Runnable poll) {
        this.attachments = attachments;
        this.poll = poll;
    }

    long depthBound(Instance component, Evidence.Refutation refutation) throws IOException {
        Rejection.require(refutation.encoding().equals(DepthEncoding.NAME), "only the depth encoding bounds a depth");
        check(component, refutation, Long.MAX_VALUE);
        return refutation.refuted() + 1;
    }

    long priceBound(Instance component, Evidence.Refutation refutation, long maxDepth) throws IOException {
        Rejection.require(
                !refutation.encoding().equals(DepthEncoding.NAME), "the depth encoding bounds no length or cost");
        check(component, refutation, maxDepth);
        return Parity.roundUp(component, refutation.refuted() + 1);
    }

    List<String> trivialFormulas() {
        return List.copyOf(trivialFormulas);
    }

    /** Builds the formula that a refutation is about. */
    public static Formula formula(Instance component, Evidence.Refutation refutation, long maxDepth, long maxClauses) {
        long refuted = refutation.refuted();
        String name = refutation.encoding();
        if (name.equals(LayeredEncoding.NAME) && refutation.version() == LayeredEncoding.VERSION) {
            Rejection.require(refuted >= -1 && refuted < Integer.MAX_VALUE, "the refuted length is out of range");
            return LayeredEncoding.shallow(
                    component,
                    Checker.validPotentials(component, refutation.potentials()),
                    refuted,
                    maxDepth,
                    maxClauses);
        }
        boolean byDepth = name.equals(DepthEncoding.NAME) && refutation.version() == DepthEncoding.VERSION;
        Rejection.require(
                byDepth || (name.equals(PricedEncoding.NAME) && refutation.version() == PricedEncoding.VERSION),
                "this release does not know that encoding or version");
        Rejection.require(refuted >= 0 && refuted < 1L << 56, "the refuted value is out of range");
        return byDepth
                ? DepthEncoding.of(component, refuted, maxClauses).formula()
                : PricedEncoding.of(component, refuted, maxDepth, maxClauses);
    }

    private void check(Instance component, Evidence.Refutation refutation, long maxDepth) throws IOException {
        long bytes;
        try (InputStream formula = open(refutation.formulaFile())) {
            bytes = formula.transferTo(OutputStream.nullOutputStream());
        }
        Cnf cnf = formula(component, refutation, maxDepth, FREE_CLAUSES + CLAUSES_PER_BYTE * bytes)
                .cnf();
        try (InputStream formula = open(refutation.formulaFile())) {
            DimacsChecker.requireEqual(cnf, formula);
        }
        try (InputStream proof = open(refutation.proofFile())) {
            DratChecker.check(cnf.variableCount(), cnf.clauses(), proof, poll);
        }
        if (cnf.hasEmptyClause()) {
            trivialFormulas.add(refutation.formulaFile());
        }
    }

    private InputStream open(String name) throws IOException {
        poll.run();
        return attachments.open(name);
    }
}
