package org.tokenswap.request.audit;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.audit.Auditor;
import org.tokenswap.audit.Demand;
import org.tokenswap.audit.Restrictions;
import org.tokenswap.audit.Subject;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Batch;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;
import org.tokenswap.request.Output;
import org.tokenswap.request.Release;
import org.tokenswap.request.Report;
import org.tokenswap.request.Request;
import org.tokenswap.request.Text;
import org.tokenswap.request.input.Input;
import org.tokenswap.solver.engine.Engine;

/**
 * Asks where another solver fails. Each instance gets an {@link AuditReport}, and an {@link AuditSummary} ends them.
 *
 * @param expectation {@code valid}, {@code optimal} or {@code ratio:R}
 * @param deterministic demands the same answers from a second run of the solver
 * @param referenceSeconds our time per instance, where that of the allowance is the solver's
 */
public record AuditRequest(
        Subject solver,
        String expectation,
        boolean deterministic,
        @Nullable Double referenceSeconds,
        Selection selection,
        Records files,
        Allowance allowance)
        implements Request<Report> {
    private static final Duration REFERENCE_TIME_ON_GRAPH = Duration.ofSeconds(2);

    /** Under {@code --expect valid} no verdict waits for a proof. */
    private static final Duration REFERENCE_TIME_FOR_VALIDITY = Duration.ofSeconds(10);

    /**
     * The instances: those of the input, a suite of {@code count} on its graph if it has no tokens, or the built-in suite if it is empty.
     */
    public record Selection(
            Input input,
            Restrictions restrictions,
            @Nullable Integer count,
            long seed) implements Serializable {}

    /** The files to read and write, and the folder for counterexamples. Each may be null. */
    public record Records(
            @Nullable String baseline,
            boolean updatesBaseline,
            @Nullable String junit,
            @Nullable String html,
            @Nullable String counterexamples)
            implements Serializable {
        public static final Records NONE = new Records(null, false, null, null, null);
    }

    /** An instance with our answer, which it lacks if it is outside the restrictions. */
    private record Prepared(Instance instance, Optional<Result> reference) {}

    @Override
    public Exit run(Host host, Output<? super Report> output) throws IOException {
        Demand demand = Demand.parse(selection.input.objective(), expectation);
        Options options = allowance.options(host).withObjective(demand.objective());
        AuditInstances instances = new AuditInstances(selection);
        Consumer<Consumer<Item>> items = instances.open(host);
        Options ours = options.withTimeLimit(referenceTime(options, instances));
        AuditRecords records =
                new AuditRecords(files, selection.input, solver.command().orElse(""), host);
        IntStream.range(0, instances.beyondCount()).forEach(any -> records.leaveOut("beyond the count"));
        try (Auditor auditor = new Auditor(solver, options, demand, deterministic)) {
            Batch<Prepared> batch = new Batch<>(
                    host, ours, (item, given) -> item.apply(parsed -> prepare(parsed.instance(), instances, given)));
            Exit exit = batch.run(items, Batch.Sink.of(host, output, prepared -> {
                if (prepared.reference.isEmpty()) {
                    records.leaveOut("outside the restrictions");
                } else if (instances.isSuite() && auditor.unsupported().covers(prepared.instance)) {
                    records.leaveOut("of a class that the solver fails on");
                } else {
                    return output.give(examine(auditor, prepared, instances.isSuite(), records, host));
                }
                return Exit.ANSWERED;
            }));
            return exit.or(records.close(auditor, setup(options, ours), exit, output, host));
        }
    }

    private Prepared prepare(Instance instance, AuditInstances instances, Options options) {
        return new Prepared(
                instance,
                selection.restrictions.allow(instance)
                        ? instances.known(instance).or(() -> Optional.of(Engine.solve(instance, options)))
                        : Optional.empty());
    }

    private static AuditReport examine(
            Auditor auditor, Prepared prepared, boolean inSuite, AuditRecords records, Host host) {
        host.status("auditing " + prepared.instance.name());
        try {
            AuditReport report = records.add(
                    auditor.examine(prepared.instance, prepared.reference.orElseThrow()), auditor.counterexamples());
            if (inSuite && auditor.isHopeless()) {
                host.complain(
                        "the solver has answered none of the first instances, so the rest of the suite is left out");
                host.requestStop();
            }
            return report;
        } catch (InvalidInputException e) {
            // The solver cannot be started, which no later instance will change.
            host.requestStop();
            throw e;
        }
    }

    private Duration referenceTime(Options options, AuditInstances instances) {
        if (referenceSeconds != null) {
            return Allowance.duration("--reference-time", referenceSeconds);
        } else if (instances.isOnGraph()) {
            return REFERENCE_TIME_ON_GRAPH;
        }
        return expectation.equals("valid") && allowance.seconds() == null
                ? REFERENCE_TIME_FOR_VALIDITY
                : options.timeLimit();
    }

    private AuditRecords.Setup setup(Options solvers, Options ours) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("solver", solver.name());
        facts.put("version", Release.name());
        facts.put("seed", Long.toString(selection.seed));
        facts.put("objective", ours.objective().toString());
        facts.put("expect", expectation);
        facts.put("reference time", Text.seconds(ours.timeLimit()));
        List<String> arguments = new ArrayList<>(List.of(
                "--solver",
                solver.command().orElse("CMD"),
                "--expect",
                expectation,
                "--time-limit",
                Double.toString(solvers.timeLimit().toNanos() / 1e9)));
        arguments.addAll(
                List.of("--reference-time", Double.toString(ours.timeLimit().toNanos() / 1e9)));
        arguments.addAll(
                ours.objective() == Objective.LENGTH
                        ? List.of()
                        : List.of("--objective", ours.objective().toString()));
        arguments.addAll(deterministic ? List.of("--deterministic") : List.of());
        return new AuditRecords.Setup(facts, arguments);
    }
}
