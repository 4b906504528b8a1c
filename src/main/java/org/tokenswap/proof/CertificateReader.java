package org.tokenswap.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.encoding.PricedEncoding;
import org.tokenswap.graph.Objectives;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/** Reads {@code certificate.json}. It checks the form alone; what the claims are worth is for {@link Checker} to say. */
final class CertificateReader {
    private final InstanceReader names;
    private final StrictObject root;

    CertificateReader(InstanceReader names, StrictObject root) {
        this.names = names;
        this.root = root;
    }

    Certificate read() {
        long format = root.integer("format");
        Rejection.require(format == 1 || format == 2, "this release reads formats 1 and 2 only");
        Objective objective = format == 1 ? Objective.LENGTH : root.constant("objective", Objective.values());
        Status status = root.constant("status", Status.values());
        SwapSequence swaps = SwapSequence.of(names.ends(root.list("swaps"), 2, "swaps"));
        Certificate certificate;
        if (status == Status.INFEASIBLE) {
            Rejection.require(
                    root.take("length") == null && swaps.length() == 0,
                    "an infeasible instance has no length and no swaps");
            certificate =
                    new Certificate(objective, status, 0, 0, 0, swaps, parts("lower_bound", false, false), List.of());
        } else {
            boolean priced = Objectives.hasCost(objective);
            certificate = new Certificate(
                    objective,
                    status,
                    root.integer("length"),
                    Objectives.hasDepth(objective) ? root.integer("depth") : 0,
                    priced ? amount(root, "cost", true) : 0,
                    swaps,
                    parts("lower_bound", Objectives.hasDepth(objective), objective == Objective.COST),
                    Objectives.hasSecond(objective) ? parts("second_lower_bound", false, priced) : List.of());
        }
        root.end();
        Rejection.require(certificate.format() <= format, "format 1 does not have that kind of evidence");
        return certificate;
    }

    /** Reads a count, or a cost as a whole number of the instance's units. */
    private long amount(StrictObject object, String key, boolean isCost) {
        if (!isCost) {
            return object.integer(key);
        }
        BigDecimal unit = names.instance().costs().map(Costs::unit).orElse(BigDecimal.ONE);
        return object.decimal(object.take(key), key).divide(unit).longValueExact();
    }

    private List<Certificate.Part> parts(String key, boolean isDepth, boolean isCost) {
        StrictObject bound = root.take(key, StrictObject.class);
        if (!bound.has("components")) {
            return List.of(part(bound, isCost));
        }
        List<Certificate.Part> parts = bound.list("components").stream()
                .map(part -> part(bound.as(part, StrictObject.class, key), isCost))
                .toList();
        long total = parts.stream().mapToLong(Certificate.Part::value).reduce(0, isDepth ? Long::max : Math::addExact);
        Rejection.require(
                bound.constant("kind", Evidence.Kind.values()) == Certificate.kindOf(parts)
                        && amount(bound, "value", isCost) == total,
                "the kind or value of '" + key + "' is not that of its components");
        bound.end();
        return parts;
    }

    private Certificate.Part part(StrictObject part, boolean isCost) {
        Evidence evidence = switch (part.constant("kind", Evidence.Kind.values())) {
            case INFEASIBLE -> new Evidence.Unbalanced(part.take("color", String.class));
            case POTENTIAL -> part.has("pairs") ? pairs(part) : new Evidence.TokenPotential(part.intRows("potentials"));
            case REACH -> new Evidence.Reach(part.ints("tokens"));
            case CUT -> new Evidence.Cut(part.ints("inside"));
            case INVERSIONS -> new Evidence.Inversions();
            case TOURS -> new Evidence.Tours();
            case PACKING -> new Evidence.CyclePacking(tree(part));
            case MEETINGS -> new Evidence.Meetings(part.longRows("potentials"), part.integer("scale"));
            case DETOURS ->
                new Evidence.Detours(part.intRows("potentials"), part.intRows("groups"), part.ints("weights"));
            case SEARCH ->
                new Evidence.Search(
                        part.take("backwards", Boolean.class),
                        part.longRows("potentials"),
                        part.has("pairs") ? pairs(part) : null,
                        part.integer("refuted"),
                        part.integer("nodes"));
            case DRAT -> refutation(part);
        };
        long value = evidence instanceof Evidence.Unbalanced ? 0 : amount(part, "value", isCost);
        int vertex = names.vertex(part.take("component"));
        part.end();
        return new Certificate.Part(vertex, value, evidence);
    }

    private static Evidence.Pairs pairs(StrictObject part) {
        return new Evidence.Pairs(part.intRows("pairs"), part.intRows("multipliers"));
    }

    private static Evidence refutation(StrictObject part) {
        String encoding = part.take("encoding", String.class);
        boolean layered = !encoding.equals(DepthEncoding.NAME) && !encoding.equals(PricedEncoding.NAME);
        return new Evidence.Refutation(
                encoding,
                part.integer("encoding_version"),
                part.integer(layered ? "refuted_length" : "refuted"),
                layered ? part.intRows("potentials") : new int[0][],
                part.take("formula", String.class),
                part.take("refutation", String.class));
    }

    private static PackingTree tree(StrictObject node) {
        if (!node.has("split")) {
            List<PackingTree.Weight> weights = new ArrayList<>();
            for (long[] weight : node.longRows("weights")) {
                Rejection.require(weight.length == 3, "a weight is two colors and a number");
                weights.add(new PackingTree.Weight(
                        node.small(weight[0], "weights"), node.small(weight[1], "weights"), weight[2]));
            }
            return new PackingTree.Weights(node.integer("denominator"), weights);
        }
        int[] arc = node.ints("split");
        Rejection.require(arc.length == 2, "a split is two colors");
        Map<Integer, PackingTree> cases = new TreeMap<>();
        for (Object item : node.list("cases")) {
            StrictObject subtree = node.as(item, StrictObject.class, "cases");
            Rejection.require(
                    cases.put(node.small(subtree.integer("next"), "next"), tree(subtree)) == null,
                    "a case is listed twice");
            subtree.end();
        }
        return new PackingTree.Split(arc[0], arc[1], cases);
    }
}
