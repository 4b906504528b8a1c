package org.tokenswap.io.certificate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.Checker;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PackingTree;

/** Reads {@code certificate.json}. It checks the form alone; what the claims are worth is for {@link Checker} to say. */
final class CertificateParser {
    private CertificateParser() {}

    static Certificate parse(JsonValue root, Instance instance) {
        if (root.get("format").integer() != CertificateWriter.FORMAT) {
            throw root.get("format").fault("this release reads format " + CertificateWriter.FORMAT + " only");
        }
        NamedGraph graph = NamedGraph.of(instance);
        Status status = root.get("status").constant(Status.values());
        JsonValue bound = root.get("lower_bound");
        List<JsonValue> parts = bound.get("components").isNull()
                ? List.of(bound)
                : bound.get("components").items();
        boolean feasible = status != Status.INFEASIBLE;
        Certificate certificate = new Certificate(
                status,
                feasible ? root.get("length").integer() : 0,
                feasible
                        ? SwapSequence.of(root.get("swaps").items().stream()
                                .flatMap(pair -> pair.items(2).stream())
                                .mapToInt(end -> graph.find(end.name()))
                                .toArray())
                        : SwapSequence.of(),
                parts.stream().map(part -> part(part, graph)).toList());
        if (bound.get("kind").constant(Evidence.Kind.values()) != certificate.kind()
                || (feasible && bound.get("value").integer() != certificate.lowerBound())) {
            throw bound.fault("its kind or value is not that of its components");
        }
        return certificate;
    }

    private static Certificate.Part part(JsonValue part, NamedGraph graph) {
        Evidence evidence = switch (part.get("kind").constant(Evidence.Kind.values())) {
            case INFEASIBLE -> new Evidence.Unbalanced(part.get("color").name().toString());
            case POTENTIAL ->
                part.get("pairs").isNull()
                        ? new Evidence.TokenPotential(table(part.get("potentials")))
                        : new Evidence.Pairs(table(part.get("pairs")), table(part.get("multipliers")));
            case INVERSIONS -> new Evidence.Inversions();
            case PACKING -> new Evidence.CyclePacking(tree(part));
            case DRAT ->
                new Evidence.Refutation(
                        part.get("encoding").text(),
                        part.get("encoding_version").integer(),
                        part.get("refuted_length").integer(),
                        table(part.get("potentials")),
                        part.get("formula").text(),
                        part.get("refutation").text());
        };
        long value =
                evidence instanceof Evidence.Unbalanced ? 0 : part.get("value").integer();
        return new Certificate.Part(graph.find(part.get("component").name()), value, evidence);
    }

    private static int[][] table(JsonValue rows) {
        return rows.items().stream()
                .map(row ->
                        row.items().stream().mapToInt(JsonValue::smallInteger).toArray())
                .toArray(int[][]::new);
    }

    private static PackingTree tree(JsonValue node) {
        if (node.get("split").isNull()) {
            return new PackingTree.Weights(
                    node.get("denominator").integer(),
                    node.get("weights").items().stream()
                            .map(weight -> weight.items(3))
                            .map(weight -> new PackingTree.Weight(
                                    weight.get(0).smallInteger(),
                                    weight.get(1).smallInteger(),
                                    weight.get(2).integer()))
                            .toList());
        }
        List<JsonValue> arc = node.get("split").items(2);
        Map<Integer, PackingTree> cases = new TreeMap<>();
        node.get("cases")
                .items()
                .forEach(subtree -> cases.put(subtree.get("next").smallInteger(), tree(subtree)));
        return new PackingTree.Split(arc.get(0).smallInteger(), arc.get(1).smallInteger(), cases);
    }
}
