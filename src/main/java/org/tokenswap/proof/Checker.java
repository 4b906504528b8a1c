package org.tokenswap.proof;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/** Checks a certificate with no solver. {@code docs/certificates.md} says what that proves and what it trusts. */
public final class Checker {
    /** Opens the files that lie beside a certificate. */
    public interface Attachments {
        InputStream open(String name) throws IOException;
    }

    private final RefutationChecker refutations;
    private final Runnable poll;

    /** Takes something that is run now and then, from any thread, and ends the check by throwing. */
    public Checker(Attachments attachments, Runnable poll) {
        refutations = new RefutationChecker(attachments, poll);
        this.poll = poll;
    }

    /** Returns when every claim holds, and throws {@link Rejection} with the reason when one does not. */
    public void check(Instance given, Certificate certificate) throws IOException {
        Objective objective = certificate.objective();
        Rejection.require(
                Objectives.hasCost(objective) == given.costs().isPresent(),
                "the edges have costs exactly when the objective does");
        if (certificate.status() == Status.INFEASIBLE) {
            Rejection.require(certificate.parts().size() == 1, "infeasibility takes one component as evidence");
            Certificate.Part part = certificate.parts().get(0);
            Rejection.require(
                    part.evidence() instanceof Evidence.Unbalanced unbalanced
                            && isUnbalanced(new Claims(given).take(part), unbalanced.color()),
                    "the evidence names no color whose tokens and targets differ in number");
            return;
        }
        SwapSequence swaps = certificate.swaps();
        Replay.firstError(given, swaps).ifPresent(error -> {
            throw new Rejection("the swaps are no solution: " + error);
        });
        Rejection.require(certificate.length() == swaps.length(), "the length is not the number of swaps");
        Rejection.require(
                !Objectives.hasDepth(objective) || certificate.depth() == Layers.depth(swaps),
                "the depth is not that of the swaps");
        Rejection.require(certificate.price() == Prices.of(given, swaps), "the cost is not that of the swaps");
        Claims first = new Claims(given);
        for (Certificate.Part part : certificate.parts()) {
            Instance component = first.take(part);
            requireProven(
                    part,
                    Objectives.hasDepth(objective)
                            ? depthBound(component, part.evidence())
                            : scaledBound(component, part.evidence(), Long.MAX_VALUE));
        }
        Claims second = new Claims(given);
        for (Certificate.Part part : certificate.secondParts()) {
            requireProven(part, scaledBound(second.take(part), part.evidence(), certificate.depth()));
        }
        Rejection.require(
                certificate.status() != Status.OPTIMAL || certificate.boundsMeet(),
                "the lower bound falls short, so the swaps are not proven optimal");
    }

    /** Hands out each component once, and builds no other. */
    private static final class Claims {
        private final Instance whole;
        private final BitSet reached = new BitSet();
        private final int[] localIndex;

        Claims(Instance whole) {
            this.whole = whole;
            localIndex = new int[whole.vertexCount()];
        }

        Instance take(Certificate.Part part) {
            String complaint = "a bound names no component's first vertex, or names it twice";
            Rejection.require(
                    part.vertex() >= 0 && part.vertex() < localIndex.length && !reached.get(part.vertex()), complaint);
            Component component = Component.around(whole, part.vertex(), reached, localIndex);
            Rejection.require(component.vertices()[0] == part.vertex(), complaint);
            return component.instance();
        }
    }

    private static void requireProven(Certificate.Part part, long proven) {
        Rejection.require(
                part.value() >= 0 && part.value() <= proven,
                "the evidence proves a lower bound of " + proven + ", not " + part.value());
    }

    private static boolean isUnbalanced(Instance component, String name) {
        int[] tokens = Groups.sizes(component.initial(), component.colorCount());
        int[] targets = Groups.sizes(component.target(), component.colorCount());
        return IntStream.range(0, tokens.length)
                .anyMatch(color -> tokens[color] != targets[color]
                        && component.colorLabels().text(color).equals(name));
    }

    /** Evidence speaks of the prices over their common divisor. */
    private long scaledBound(Instance component, Evidence evidence, long maxDepth) throws IOException {
        return Math.multiplyExact(Prices.divisor(component), priceBound(Prices.reduced(component), evidence, maxDepth));
    }

    /** Returns the bound that evidence proves on the rounds of a connected, feasible instance. */
    public long depthBound(Instance component, Evidence evidence) throws IOException {
        if (evidence instanceof Evidence.Reach reach) {
            return DepthChecker.bound(component, reach);
        } else if (evidence instanceof Evidence.Cut cut) {
            return DepthChecker.bound(component, cut);
        } else if (evidence instanceof Evidence.Refutation refutation) {
            return refutations.depthBound(component, refutation);
        }
        throw new Rejection("evidence of the kind " + evidence.kind() + " is no bound on a depth");
    }

    /** Returns the bound that evidence proves on the price of a connected, feasible instance within a depth. */
    public long priceBound(Instance component, Evidence evidence, long maxDepth) throws IOException {
        if (evidence instanceof Evidence.Pairs pairs) {
            return new PairPotential(component, pairs).lowerBound();
        } else if (evidence instanceof Evidence.Meetings meetings) {
            return MeetingPotential.lowerBound(component, meetings, poll);
        } else if (evidence instanceof Evidence.Search search) {
            SearchChecker.refute(component, search, poll);
            return Parity.roundUp(component, search.maxPrice() + 1);
        } else if (evidence instanceof Evidence.Refutation refutation) {
            return refutations.priceBound(component, refutation, maxDepth);
        }
        // The other kinds count swaps, and each swap has a price of at least 1.
        if (evidence instanceof Evidence.TokenPotential potential) {
            return validPotentials(component, potential.rows()).lowerBound(component);
        } else if (evidence instanceof Evidence.Detours detours) {
            return DetourChecker.lowerBound(component, detours, poll);
        } else if (evidence instanceof Evidence.Inversions) {
            return PathChecker.inversions(component);
        } else if (evidence instanceof Evidence.Tours) {
            return StarChecker.swaps(component);
        } else if (evidence instanceof Evidence.CyclePacking packing) {
            VertexTypes types = new VertexTypes(component);
            return Parity.roundUp(component, types.swapsFor(PackingChecker.maxCycles(types.pairs(), packing.tree())));
        }
        throw new Rejection("evidence of the kind " + evidence.kind() + " is no bound on a length or cost");
    }

    /** Names the refuted formulas that had the empty clause from the start, so that the encoder alone vouches for them. */
    public List<String> trivialFormulas() {
        return refutations.trivialFormulas();
    }

    static Potentials validPotentials(Instance component, int[][] rows) {
        try {
            return Potentials.of(component, rows);
        } catch (InvalidInputException e) {
            throw new Rejection(String.valueOf(e.getMessage()));
        }
    }
}
