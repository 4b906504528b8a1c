package org.tokenswap.request.solve;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.SatChoice;
import org.tokenswap.request.Sweepable;
import org.tokenswap.request.Workload;
import org.tokenswap.request.input.Input;
import org.tokenswap.solver.engine.Engine;
import org.tokenswap.solver.engine.Trace;

/**
 * Asks for the best sequence on each instance.
 *
 * @param maxSwaps asks only whether so many swaps suffice
 */
public record SolveRequest(
        Input input,
        Method method,
        @Nullable Long maxSwaps,
        boolean lengthOnly,
        SatChoice sat,
        Allowance allowance,
        Set<Extra> extras)
        implements Sweepable<SolveReport> {
    /** For the shortest sequence, whose chance of success is shown beside that of the cheapest. */
    private static final Duration MAX_COMPARISON_TIME = Duration.ofSeconds(2);

    /** What may be asked beside the answer. */
    public enum Extra {
        /** Each improvement, and the steps' times. */
        TRACE,
        /** With error rates, the shortest sequence to compare with. */
        SHORTEST,
        /** A refusal of input with several instances. */
        SINGLE
    }

    public SolveRequest {
        extras = Set.copyOf(extras);
    }

    @Override
    public Exit run(Host host, Output<? super SolveReport> output) throws IOException {
        Workload<SolveReport> load = workload(host);
        return output.run(
                host,
                load.on(
                        extras.contains(Extra.SINGLE)
                                ? consumer -> consumer.accept(input.single(host))
                                : input.items(host)));
    }

    @Override
    public Workload<SolveReport> workload(Host host) {
        Options options = sat.applyTo(allowance.options(host))
                .withMethod(method)
                .withObjective(input.objective())
                .withLengthOnly(lengthOnly);
        return new Workload<>(
                "solve " + method + input.goal().task() + maxSwaps + lengthOnly
                        + input.reader().deadTask(),
                consumer -> input.items(host).accept(consumer),
                maxSwaps == null ? options : options.withMaxSwaps(maxSwaps),
                (item, given) -> item.apply(parsed -> solve(parsed, given, host)));
    }

    @Override
    public Pieces pieces(Host host) {
        return input.pieces(host);
    }

    private SolveReport solve(Case read, Options options, Host host) {
        Instance instance = read.instance();
        Optional<Result> shortest = Optional.empty();
        Options rest = options;
        if (extras.contains(Extra.SHORTEST)
                && new Figures(instance, options.objective())
                        .success(SwapSequence.of())
                        .isPresent()) {
            Duration share = Collections.min(
                    List.of(MAX_COMPARISON_TIME, options.timeLimit().dividedBy(10)));
            shortest = Optional.of(Engine.solve(
                    instance,
                    options.withObjective(Objective.LENGTH)
                            .withMethod(Method.AUTO)
                            .withLengthOnly(false)
                            .withTimeLimit(share)));
            rest = options.withTimeLimit(options.timeLimit().minus(share));
        }
        // The chance of success is read off the swaps.
        rest = rest.withLengthOnly(lengthOnly && !Objectives.hasCost(options.objective()));
        rest = host.showingGap(rest, instance.name());
        if (!extras.contains(Extra.TRACE)) {
            return new SolveReport(
                    read, options, Engine.solve(instance, rest), shortest, !lengthOnly, Optional.empty());
        }
        Figures figures = new Figures(instance, options.objective());
        Trace trace = new Trace(entry -> host.improved(figures, entry));
        try {
            return new SolveReport(
                    read, options, Engine.solve(instance, rest, trace), shortest, !lengthOnly, Optional.of(trace));
        } finally {
            host.traced(figures, trace);
        }
    }
}
