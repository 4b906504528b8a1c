package org.tokenswap.solver.certify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.Evidence;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Bounds;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.engine.Engine;
import org.tokenswap.solver.engine.Part;
import org.tokenswap.solver.engine.Results;

/** Solves each component and gathers evidence for its lower bound. */
public final class Certifier {
    private static final long MAX_SWAPS = 5_000_000;

    /** Redoing a search takes less than finding it did, so solving gets the larger part of the time. */
    private static final double SOLVING_SHARE = 0.65;

    /** A certificate, and why it is {@code bounded} if it is. */
    public record Certified(Certificate certificate, Optional<String> reason, Optional<Limit> limit) {}

    private final Instance instance;
    private final Options options;
    private final Deadline deadline;
    private final Refuter refuter;
    private final Map<Integer, SwapSequence> sequences = new TreeMap<>();
    private Optional<LimitException> limit = Optional.empty();

    private Certifier(Instance instance, Options options, @Nullable Path folder) {
        this.instance = Objectives.priced(instance, options.objective());
        this.options = Engine.withinHeap(options);
        deadline = Deadline.of(options);
        refuter = new Refuter(folder);
    }

    /** Certifies an instance, and puts the files that the certificate names into {@code folder}. Without one, it uses no evidence that needs files. */
    public static Certified certify(Instance instance, Options options, @Nullable Path folder) throws IOException {
        if (options.maxSwaps().isPresent() || options.encoding() != Encoding.LAYERED) {
            throw new InvalidInputException("a certificate is for an optimum, under the layered encoding");
        }
        Certifier certifier = new Certifier(instance, options, folder);
        Certificate certificate;
        try {
            certificate = certifier.run();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (certificate.status() != Status.BOUNDED) {
            return new Certified(certificate, Optional.empty(), Optional.empty());
        }
        String reason = certifier.limit.map(LimitException::getMessage).orElse("no kind of evidence closes the gap");
        return new Certified(certificate, Optional.of(reason), certifier.limit.map(Limit::of));
    }

    private Certificate run() {
        Objective objective = options.objective();
        // SAT has to refute again with a log, so the sequence comes from the quickest method.
        Method finder = options.method() == Method.SAT ? Method.AUTO : options.method();
        Engine.Outcome outcome = Engine.solveInParts(
                instance,
                options.withMethod(finder)
                        .withLengthOnly(false)
                        .withTimeLimit(deadline.share(SOLVING_SHARE).remaining()));
        Result result = outcome.result();
        if (result.status() == Status.INFEASIBLE) {
            Imbalance imbalance = Imbalance.find(instance).orElseThrow();
            Evidence evidence = new Evidence.Unbalanced(instance.colorLabels().text(imbalance.color()));
            return new Certificate(
                    objective,
                    Status.INFEASIBLE,
                    0,
                    0,
                    0,
                    SwapSequence.of(),
                    List.of(new Certificate.Part(imbalance.vertex(), 0, evidence)),
                    List.of());
        } else if (result.length() > MAX_SWAPS) {
            throw new LimitException(
                    "a certificate holds at most " + MAX_SWAPS + " swaps, and this takes " + result.length());
        }
        limit = Results.limit(result)
                .map(reached -> reached.reached(result.reason().orElseThrow()));
        boolean twoParts = Objectives.hasSecond(objective);
        List<Part> first = outcome.parts().isEmpty() ? idleParts(Aim.first(objective)) : outcome.parts();
        first.forEach(part -> sequences.put(
                part.component().vertices()[0],
                inWhole(part, part.bounds().best().orElseThrow())));
        List<Certificate.Part> parts = gather(
                Objectives.hasDepth(objective) ? deepest(first) : first, twoParts ? deadline.share(0.5) : deadline);
        List<Certificate.Part> secondParts = List.of();
        if (twoParts) {
            secondParts = gather(outcome.seconds(), deadline);
            // A refutation holds for the depth that it was made for, and a cheaper schedule may have turned out
            // shallower.
            long refutedDepth = outcome.seconds().stream()
                    .mapToLong(part -> part.bounds().aim().maxDepth())
                    .max()
                    .orElse(0);
            secondParts = refutedDepth == Layers.depth(joined()) ? secondParts : List.of();
        }
        SwapSequence swaps = joined();
        long depth = Objectives.hasDepth(objective) ? Layers.depth(swaps) : 0;
        long cost = Objectives.hasCost(objective) ? Prices.of(instance, swaps) : 0;
        boolean optimal = new Certificate(
                        objective, Status.BOUNDED, swaps.length(), depth, cost, swaps, parts, secondParts)
                .boundsMeet();
        return new Certificate(
                objective,
                optimal ? Status.OPTIMAL : Status.BOUNDED,
                swaps.length(),
                depth,
                cost,
                swaps,
                parts,
                secondParts);
    }

    /** An instance with nothing to do still gets a part, so that its certificate has a kind like any other. */
    private List<Part> idleParts(Aim aim) {
        if (instance.vertexCount() == 0) {
            return List.of();
        }
        Part part = Part.of(
                Component.around(instance, 0, new BitSet(), new int[instance.vertexCount()]),
                aim,
                options.method(),
                Bounds.Observer.NONE);
        part.bounds().offer(SwapSequence.of(), options.method(), "nothing to do");
        return List.of(part);
    }

    /** The depth is that of one component, so the others need no evidence. */
    private static List<Part> deepest(List<Part> parts) {
        return parts.stream().max(Comparator.comparingLong(part -> part.bounds().lower())).stream()
                .toList();
    }

    private List<Certificate.Part> gather(List<Part> solved, Deadline end) {
        List<Certificate.Part> parts = new ArrayList<>();
        for (Part part : solved) {
            Bounds bounds = new Bounds(part.instance(), part.bounds().aim(), options.method());
            Job job = Job.of(
                    bounds, options, end.share(1.0 / Math.min(2, solved.size() - parts.size())), OptionalLong.empty());
            job.offer(part.bounds().best().orElseThrow());
            EvidenceSearch search = new EvidenceSearch(job, part.bounds(), refuter);
            limit = search.run().or(() -> limit);
            int first = part.component().vertices()[0];
            parts.add(new Certificate.Part(
                    first, search.proven() * (job.aim().isDepth() ? 1 : part.divisor()), search.evidence()));
            sequences.put(first, inWhole(part, job.best()));
        }
        return parts;
    }

    private static SwapSequence inWhole(Part part, SwapSequence swaps) {
        return SwapSequence.of(Arrays.stream(swaps.toArray())
                .map(v -> part.component().vertices()[v])
                .toArray());
    }

    private SwapSequence joined() {
        SwapSequence swaps = SwapSequence.of(sequences.values().stream()
                .flatMapToInt(part -> Arrays.stream(part.toArray()))
                .toArray());
        return SwapSequence.of(
                Replay.guarded(instance, Objectives.hasDepth(options.objective()) ? Layers.inRounds(swaps) : swaps)
                        .toArray());
    }
}
