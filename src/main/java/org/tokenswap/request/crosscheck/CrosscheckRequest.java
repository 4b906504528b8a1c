package org.tokenswap.request.crosscheck;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.input.TripleParser;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.Method;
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
import org.tokenswap.request.SatChoice;
import org.tokenswap.request.Sweepable;
import org.tokenswap.request.Workload;
import org.tokenswap.request.input.Input;
import org.tokenswap.request.input.OutputFiles;
import org.tokenswap.solver.crosscheck.Comparison;
import org.tokenswap.solver.crosscheck.CrosscheckRun;

/**
 * Asks every method that applies, and compares the answers. A triple system gets an {@link EquivalenceReport}, and an instance a
 * {@link CrosscheckReport}.
 *
 * @param methods if any, only these run beside {@code sat}
 * @param html the file for a page on the whole batch
 * @param live whether the host hears what a slow check has so far
 */
public record CrosscheckRequest(
        Input input,
        List<Method> methods,
        SatChoice sat,
        Allowance allowance,
        @Nullable String html,
        boolean live) implements Sweepable<Report> {
    public CrosscheckRequest {
        methods = List.copyOf(methods);
    }

    @Override
    public Exit run(Host host, Output<? super Report> output) throws IOException {
        CrosscheckPage page = new CrosscheckPage();
        Workload<Report> load = workload(host, page);
        OutputFiles.prepare(input, Stream.of(html), Stream.empty());
        Exit exit = output.run(host, load.on(input.items(host)));
        if (html != null && !page.isEmpty()) {
            host.oweAnswer(true);
            page.write(FileErrors.path(html));
        }
        return exit;
    }

    @Override
    public Workload<Report> workload(Host host) {
        return workload(host, new CrosscheckPage());
    }

    private Workload<Report> workload(Host host, CrosscheckPage page) {
        return new Workload<>(
                "crosscheck " + methods + input.goal().taskUnlessLength()
                        + input.reader().deadTask(),
                consumer -> input.items(host).accept(consumer),
                sat.applyTo(allowance.options(host)).withObjective(input.objective()),
                (item, given) -> check(item, given, page, host));
    }

    @Override
    public Pieces pieces(Host host) {
        return input.pieces(host);
    }

    private Outcome<Report> check(Item item, Options options, CrosscheckPage page, Host host) {
        if (TripleParser.recognizes(item.record())) {
            TripleParser.Parsed parsed = TripleParser.parse(item.record());
            Equivalence equivalence = Equivalence.check(Reduction.of(parsed.system(), 3), options, parsed.matchable());
            return () -> {
                page.count(equivalence.agree());
                return new EquivalenceReport(parsed.name(), equivalence);
            };
        }
        return item.apply(parsed -> {
            Comparison comparison;
            try (LiveRows rows = new LiveRows(new Figures(parsed.instance(), options.objective()), live, host)) {
                comparison =
                        CrosscheckRun.run(parsed.instance(), options, Set.copyOf(methods), parsed.expected(), rows);
            }
            return () -> {
                if (html != null) {
                    page.add(parsed.instance(), comparison);
                }
                return new CrosscheckReport(new Figures(parsed.instance(), options.objective()), comparison);
            };
        });
    }
}
