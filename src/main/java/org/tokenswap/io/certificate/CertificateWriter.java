package org.tokenswap.io.certificate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PackingTree;

/** Writes {@code certificate.json}, as {@code docs/certificates.md} specifies it. */
final class CertificateWriter {
    static final int FORMAT = 1;

    private final JsonGenerator json;
    private final Instance instance;

    CertificateWriter(JsonGenerator json, Instance instance) {
        this.json = json;
        this.instance = instance;
    }

    void write(Certificate certificate) throws IOException {
        boolean feasible = certificate.status() != Status.INFEASIBLE;
        json.writeNumberField("format", FORMAT);
        json.writeStringField("status", certificate.status().toString());
        json.writeObjectField("length", feasible ? certificate.length() : null);
        json.writeFieldName("swaps");
        JsonOutput.pairs(json, instance.vertexLabels(), certificate.swaps());
        json.writeObjectFieldStart("lower_bound");
        if (certificate.parts().size() == 1) {
            writePart(certificate.parts().get(0));
        } else {
            json.writeStringField("kind", certificate.kind().toString());
            json.writeNumberField("value", certificate.lowerBound());
            json.writeArrayFieldStart("components");
            for (Certificate.Part part : certificate.parts()) {
                json.writeStartObject();
                writePart(part);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void writePart(Certificate.Part part) throws IOException {
        Evidence evidence = part.evidence();
        json.writeStringField("kind", evidence.kind().toString());
        json.writeObjectField("component", instance.vertexLabels().get(part.vertex()));
        if (evidence instanceof Evidence.Unbalanced unbalanced) {
            json.writeStringField("color", unbalanced.color());
            return;
        }
        json.writeNumberField("value", part.value());
        if (evidence instanceof Evidence.TokenPotential potential) {
            writeTable("potentials", potential.rows());
        } else if (evidence instanceof Evidence.Pairs pairs) {
            writeTable("pairs", pairs.values());
            writeTable("multipliers", pairs.multipliers());
        } else if (evidence instanceof Evidence.CyclePacking packing) {
            writeTree(packing.tree());
        } else if (evidence instanceof Evidence.Refutation refutation) {
            json.writeStringField("encoding", refutation.encoding());
            json.writeNumberField("encoding_version", refutation.version());
            json.writeNumberField("refuted_length", refutation.maxSwaps());
            json.writeStringField("formula", refutation.formulaFile());
            json.writeStringField("refutation", refutation.proofFile());
            writeTable("potentials", refutation.potentials());
        }
    }

    private void writeTable(String key, int[][] rows) throws IOException {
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
