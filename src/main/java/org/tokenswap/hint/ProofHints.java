package org.tokenswap.hint;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.DepthChecker;
import org.tokenswap.proof.Evidence;

/** Lays a certificate's evidence out as nested lists and arrays of integers, the way {@code Evidence.v} reads them. */
final class ProofHints {
    /** The proven checker passes over the whole instance for each component. */
    private static final long MAX_COMPONENTS_TIMES_VERTICES = 50_000_000;

    private final Instance whole;
    private final Path folder;

    private ProofHints(Instance whole, Path folder) {
        this.whole = whole;
        this.folder = folder;
    }

    /** @throws OutsideTheorem if the claim needs evidence that the proven checker has no argument for */
    static List<Object> of(Instance instance, Certificate certificate, Path folder) throws IOException {
        ProofHints hints = new ProofHints(instance, folder);
        if (certificate.status() == Status.INFEASIBLE) {
            return hints.imbalance(certificate.parts().get(0));
        }
        return List.of(
                hints.parts(certificate.parts(), Objectives.hasDepth(certificate.objective())),
                hints.parts(certificate.secondParts(), false));
    }

    private Component around(Certificate.Part part) {
        return Component.around(whole, part.vertex(), new BitSet(), new int[whole.vertexCount()]);
    }

    private List<Object> imbalance(Certificate.Part part) {
        Numbering component = Numbering.of(whole, around(part));
        int[] tokens = Groups.sizes(component.local().initial(), component.colors().length);
        int[] targets = Groups.sizes(component.local().target(), component.colors().length);
        int color = IntStream.range(0, tokens.length)
                .filter(c -> tokens[c] != targets[c])
                .findFirst()
                .orElse(0);
        return List.of(component.vertices(), component.colors()[color]);
    }

    private List<Object> parts(List<Certificate.Part> all, boolean isDepth) throws IOException {
        List<Certificate.Part> parts =
                all.stream().filter(part -> part.value() > 0).toList();
        if ((long) parts.size() * whole.vertexCount() > MAX_COMPONENTS_TIMES_VERTICES) {
            throw new OutsideTheorem("more than " + MAX_COMPONENTS_TIMES_VERTICES + " components times vertices");
        }
        List<Object> hints = new ArrayList<>();
        for (Certificate.Part part : parts) {
            Component component = around(part);
            Numbering numbering = Numbering.of(whole, component);
            hints.add(
                    isDepth
                            ? depth(numbering, part.evidence())
                            : List.of(
                                    component.vertices(),
                                    PriceHints.of(numbering, part.evidence()),
                                    -Math.floorDiv(-part.value(), Prices.divisor(component.instance()))));
        }
        return hints;
    }

    private List<Object> depth(Numbering component, Evidence evidence) throws IOException {
        int[] vertices = component.vertices();
        if (evidence instanceof Evidence.Reach reach) {
            return List.of(vertices, DepthHints.reach(component, reach), DepthChecker.bound(component.local(), reach));
        } else if (evidence instanceof Evidence.Cut cut) {
            return List.of(vertices, DepthHints.cut(component, cut), DepthChecker.bound(component.local(), cut));
        }
        Evidence.Refutation refutation = (Evidence.Refutation) evidence;
        return List.of(vertices, DepthHints.refutation(component, refutation, folder), refutation.refuted() + 1);
    }
}
