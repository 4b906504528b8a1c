package org.tokenswap.io.certificate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PackingTree;

/** Writes {@code certificate.json}, as {@code docs/certificates.md} specifies it. */
final class CertificateWriter {
    private final JsonGenerator json;
    private final Instance instance;
    private final Certificate certificate;
    private final Figures figures;

    CertificateWriter(JsonGenerator json, Instance instance, Certificate certificate) {
        this.json = json;
        this.instance = instance;
        this.certificate = certificate;
        figures = new Figures(instance, certificate.objective());
    }

    void write() throws IOException {
        boolean feasible = certificate.status() != Status.INFEASIBLE;
        Objective objective = certificate.objective();
        json.writeNumberField("format", certificate.format());
        if (certificate.format() > 1) {
            json.writeStringField("objective", objective.toString());
        }
        json.writeStringField("status", certificate.status().toString());
        json.writeObjectField("length", feasible ? certificate.length() : null);
        if (feasible && Objectives.hasDepth(objective)) {
            json.writeNumberField("depth", certificate.depth());
        }
        if (feasible && Objectives.hasCost(objective)) {
            json.writeObjectField("cost", figures.price(certificate.cost()));
        }
        json.writeFieldName("swaps");
        JsonOutput.pairs(json, instance.vertexLabels(), certificate.swaps());
        writeBound("lower_bound", certificate.parts(), certificate.lowerBound(), figures::first);
        if (feasible && Objectives.hasSecond(objective)) {
            writeBound("second_lower_bound", certificate.secondParts(), certificate.secondLowerBound(), figures::price);
        }
    }

    private void writeBound(String key, List<Certificate.Part> parts, long total, LongFunction<Number> figure)
            throws IOException {
        json.writeObjectFieldStart(key);
        if (parts.size() == 1) {
            writePart(parts.get(0), figure);
        } else {
            json.writeStringField("kind", Certificate.kindOf(parts).toString());
            json.writeObjectField("value", figure.apply(total));
            json.writeArrayFieldStart("components");
            for (Certificate.Part part : parts) {
                json.writeStartObject();
                writePart(part, figure);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void writePart(Certificate.Part part, LongFunction<Number> figure) throws IOException {
        Evidence evidence = part.evidence();
        json.writeStringField("kind", evidence.kind().toString());
        json.writeObjectField("component", instance.vertexLabels().get(part.vertex()));
        if (evidence instanceof Evidence.Unbalanced unbalanced) {
            json.writeStringField("color", unbalanced.color());
            return;
        }
        json.writeObjectField("value", figure.apply(part.value()));
        if (evidence instanceof Evidence.TokenPotential potential) {
            writeTable("potentials", potential.rows());
        } else if (evidence instanceof Evidence.Pairs pairs) {
            writePairs(pairs);
        } else if (evidence instanceof Evidence.Reach reach) {
            JsonOutput.field(json, "tokens", reach.vertices());
        } else if (evidence instanceof Evidence.Cut cut) {
            JsonOutput.field(json, "inside", cut.vertices());
        } else if (evidence instanceof Evidence.CyclePacking packing) {
            writeTree(packing.tree());
        } else if (evidence instanceof Evidence.Meetings meetings) {
            json.writeNumberField("scale", meetings.scale());
            writeTable("potentials", meetings.rows());
        } else if (evidence instanceof Evidence.Detours detours) {
            writeTable("groups", detours.groups());
            JsonOutput.field(json, "weights", detours.weights());
            writeTable("potentials", detours.rows());
        } else if (evidence instanceof Evidence.Search search) {
            writeSearch(search);
        } else if (evidence instanceof Evidence.Refutation refutation) {
            writeRefutation(refutation);
        }
    }

    private void writePairs(Evidence.Pairs pairs) throws IOException {
        writeTable("pairs", pairs.values());
        writeTable("multipliers", pairs.multipliers());
    }

    private void writeSearch(Evidence.Search search) throws IOException {
        json.writeNumberField("refuted", search.maxPrice());
        json.writeNumberField("nodes", search.nodes());
        json.writeBooleanField("backwards", search.backwards());
        writeTable("potentials", search.rows());
        Evidence.Pairs pairs = search.pairs();
        if (pairs != null) {
            writePairs(pairs);
        }
    }

    private void writeRefutation(Evidence.Refutation refutation) throws IOException {
        boolean layered = refutation.encoding().equals(LayeredEncoding.NAME);
        json.writeStringField("encoding", refutation.encoding());
        json.writeNumberField("encoding_version", refutation.version());
        json.writeNumberField(layered ? "refuted_length" : "refuted", refutation.refuted());
        json.writeStringField("formula", refutation.formulaFile());
        json.writeStringField("refutation", refutation.proofFile());
        if (layered) {
            writeTable("potentials", refutation.potentials());
        }
    }

    private void writeTable(String key, Object[] rows) throws IOException {
        JsonOutput.field(json, key, Arrays.asList(rows));
    }

    private void writeTree(PackingTree tree) throws IOException {
        if (tree instanceof PackingTree.Weights weights) {
            json.writeNumberField("denominator", weights.denominator());
            JsonOutput.field(
                    json,
                    "weights",
                    weights.weights().stream()
                            .map(weight -> List.<Number>of(weight.from(), weight.to(), weight.weight()))
                            .toList());
        } else if (tree instanceof PackingTree.Split split) {
            JsonOutput.field(json, "split", List.of(split.from(), split.to()));
            json.writeArrayFieldStart("cases");
            for (Map.Entry<Integer, PackingTree> subtree : split.cases().entrySet()) {
                json.writeStartObject();
                json.writeNumberField("next", subtree.getKey());
                writeTree(subtree.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }
}
