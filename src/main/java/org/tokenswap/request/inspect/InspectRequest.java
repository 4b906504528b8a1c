package org.tokenswap.request.inspect;

import java.io.IOException;
import java.util.stream.Stream;
import org.tokenswap.model.Options;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Request;
import org.tokenswap.request.Workload;
import org.tokenswap.request.input.Input;

/** Asks what the input holds. Tokens are optional. */
public record InspectRequest(Input input) implements Request<InspectReport> {
    @Override
    public Exit run(Host host, Output<? super InspectReport> output) throws IOException {
        return output.run(
                host,
                new Workload<InspectReport>(
                        "inspect", input.itemsOrGraphs(host), Options.defaults().withThreads(1), (item, options) -> {
                            InspectReport report = item.apply(parsed -> new InspectReport(
                                    parsed,
                                    Stream.concat(host.decodingWarnings().stream(), item.warnings(parsed).stream())
                                            .toList()));
                            return () -> report;
                        }));
    }
}
