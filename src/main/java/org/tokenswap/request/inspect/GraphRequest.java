package org.tokenswap.request.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.tokenswap.graph.Component;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Input;

/** Asks for the vertices of a graph without tokens, by component. */
public record GraphRequest(Input input) implements Request<GraphRequest.Components> {
    /** Its JSON has a list of vertices for each component. */
    public record Components(Instance graph) implements Report {
        @Override
        public String name() {
            return graph.name();
        }

        @Override
        public Exit exit() {
            return Exit.ANSWERED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            JsonOutput.field(
                    json,
                    "components",
                    Stream.of(Component.vertexSets(graph.graph()))
                            .map(vertices -> Arrays.stream(vertices)
                                    .mapToObj(graph.vertexLabels()::get)
                                    .toList())
                            .toList());
        }
    }

    @Override
    public Exit run(Host host, Output<? super Components> output) throws IOException {
        return output.give(new Components(input.graphAlone(host).orElseThrow()));
    }
}
