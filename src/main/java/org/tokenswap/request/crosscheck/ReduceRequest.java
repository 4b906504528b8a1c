package org.tokenswap.request.crosscheck;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.input.TripleParser;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Options;
import org.tokenswap.reduction.Equivalence;
import org.tokenswap.reduction.Reduction;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;
import org.tokenswap.request.Outcome;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Request;
import org.tokenswap.request.SatChoice;
import org.tokenswap.request.Workload;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Decoding;

/**
 * Asks for the instance that each triple system reduces to.
 *
 * @param decide asks instead for an {@link EquivalenceReport} on whether it has a matching
 */
public record ReduceRequest(
        List<Argument> files, Decoding decoding, int colors, boolean decide, SatChoice sat, Allowance allowance)
        implements Request<Report> {
    public ReduceRequest {
        files = List.copyOf(files);
    }

    @Override
    public Exit run(Host host, Output<? super Report> output) throws IOException {
        return output.run(
                host,
                new Workload<>(
                        "reduce " + colors + decide,
                        consumer -> decoding.forEachItem(files, InstanceParser::parse, host, consumer),
                        sat.applyTo(allowance.options(host)),
                        this::reduce));
    }

    private Outcome<Report> reduce(Item item, Options options) {
        TripleParser.Parsed parsed = TripleParser.parse(item.record());
        Reduction reduction = Reduction.of(parsed.system(), colors);
        Report report = decide
                ? new EquivalenceReport(parsed.name(), Equivalence.check(reduction, options, Optional.empty()))
                : new Reduced(parsed.name(), reduction);
        return () -> report;
    }

    /** An instance, with the swaps that suffice exactly when there is a matching. */
    public record Reduced(String name, Reduction reduction) implements Report {
        @Override
        public Exit exit() {
            return Exit.ANSWERED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            JsonOutput.unnamedInstance(json, reduction.instance());
            json.writeNumberField("max_swaps", reduction.maxSwaps());
        }
    }
}
