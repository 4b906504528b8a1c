package org.tokenswap.request.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Component;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;
import org.tokenswap.request.Text;

/** What was read. */
public record InspectReport(Case read, List<String> warnings) implements Report {
    @Override
    public String name() {
        return read.instance().name();
    }

    @Override
    public Exit exit() {
        return Exit.ANSWERED;
    }

    public int components() {
        return Component.vertexSets(read.instance().graph()).length;
    }

    public Stream<Object> order() {
        Labels names = read.instance().vertexLabels();
        return IntStream.range(0, names.size()).mapToObj(names::get);
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        Instance instance = read.instance();
        json.writeStringField("format", read.format());
        json.writeNumberField("vertices", instance.vertexCount());
        json.writeNumberField("edges", instance.graph().edgeCount());
        JsonOutput.field(json, "order", order().toList());
        json.writeNumberField("components", components());
        json.writeObjectField("tokens", read.hasTokens() ? Text.tokens(instance) : null);
        JsonOutput.field(json, "warnings", warnings);
    }
}
