package org.tokenswap.proof;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Status;

/** Checks a certificate with no solver. {@code docs/certificates.md} says what that proves and what it trusts. */
public final class Checker {
    /** Opens the files that lie beside a certificate. */
    public interface Attachments {
        InputStream open(String name) throws IOException;
    }

    private Checker() {}

    /** Returns when every claim holds, and throws {@link Rejection} with the reason when one does not. */
    public static void check(Instance instance, Certificate certificate, Attachments attachments) throws IOException {
        List<Component> components = Component.split(instance);
        Map<Integer, Instance> unclaimed = new HashMap<>();
        components.forEach(component -> unclaimed.put(component.vertices()[0], component.instance()));
        boolean infeasible = certificate.status() == Status.INFEASIBLE;
        if (infeasible) {
            Rejection.require(certificate.parts().size() == 1, "infeasibility takes one component as evidence");
        } else {
            Replay.firstError(instance, certificate.swaps()).ifPresent(error -> {
                throw new Rejection("the swaps are no solution: " + error);
            });
            Rejection.require(
                    certificate.length() == certificate.swaps().length(), "the length is not the number of swaps");
        }
        for (Certificate.Part part : certificate.parts()) {
            Instance component = unclaimed.remove(part.vertex());
            if (component == null) {
                throw new Rejection("a bound names no component's first vertex, or names it twice");
            } else if (infeasible) {
                Rejection.require(
                        part.evidence() instanceof Evidence.Unbalanced unbalanced
                                && isUnbalanced(component, unbalanced.color()),
                        "the evidence names no color whose tokens and targets differ in number");
            } else {
                long proven = bound(component, part.evidence(), attachments);
                Rejection.require(
                        part.value() >= 0 && part.value() <= proven,
                        "the evidence proves a lower bound of " + proven + ", not " + part.value());
            }
        }
        Rejection.require(
                certificate.status() != Status.OPTIMAL || certificate.lowerBound() == certificate.length(),
                "the lower bound is " + certificate.lowerBound() + ", so " + certificate.length()
                        + " swaps are not proven optimal");
    }

    private static boolean isUnbalanced(Instance component, String name) {
        int[] tokens = Groups.sizes(component.initial(), component.colorCount());
        int[] targets = Groups.sizes(component.target(), component.colorCount());
        return IntStream.range(0, tokens.length)
                .anyMatch(color -> tokens[color] != targets[color]
                        && component.colorLabels().text(color).equals(name));
    }

    /** Returns the lower bound that evidence proves for a connected, feasible instance. */
    public static long bound(Instance component, Evidence evidence, Attachments attachments) throws IOException {
        if (evidence instanceof Evidence.TokenPotential potential) {
            return validPotentials(component, potential.rows()).lowerBound(component);
        } else if (evidence instanceof Evidence.Pairs pairs) {
            return new PairPotential(component, pairs).lowerBound();
        } else if (evidence instanceof Evidence.Inversions) {
            return PathChecker.inversions(component);
        } else if (evidence instanceof Evidence.CyclePacking packing) {
            VertexTypes types = new VertexTypes(component);
            return Parity.roundUp(component, types.swapsFor(PackingChecker.maxCycles(types.pairs(), packing.tree())));
        } else if (evidence instanceof Evidence.Refutation refutation) {
            return refuted(component, refutation, attachments);
        }
        throw new Rejection("evidence of infeasibility is no bound on a length");
    }

    static Potentials validPotentials(Instance component, int[][] rows) {
        try {
            return Potentials.of(component, rows);
        } catch (InvalidInputException e) {
            throw new Rejection(String.valueOf(e.getMessage()));
        }
    }

    private static long refuted(Instance component, Evidence.Refutation refutation, Attachments attachments)
            throws IOException {
        Rejection.require(
                refutation.encoding().equals(LayeredEncoding.NAME) && refutation.version() == LayeredEncoding.VERSION,
                "this release does not know that encoding or version");
        long maxSwaps = refutation.maxSwaps();
        Rejection.require(maxSwaps >= -1 && maxSwaps < Integer.MAX_VALUE, "the refuted length is out of range");
        Potentials potentials = validPotentials(component, refutation.potentials());
        Cnf cnf = LayeredEncoding.complete(component, potentials, maxSwaps, Cnf.MAX_CLAUSES)
                .cnf();
        try (InputStream formula = attachments.open(refutation.formulaFile())) {
            DimacsChecker.requireEqual(cnf, formula);
        }
        try (InputStream proof = attachments.open(refutation.proofFile())) {
            DratChecker.check(cnf.variableCount(), cnf.clauses(), proof);
        }
        return Parity.roundUp(component, maxSwaps + 1);
    }
}
