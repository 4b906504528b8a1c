package org.tokenswap.solver.certify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.limit.Deadline;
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

/** Solves each component and gathers evidence for its lower bound. */
public final class Certifier {
    private static final long MAX_SWAPS = 5_000_000;

    private Certifier() {}

    /** Certifies an instance, and puts the files that the certificate names into {@code folder}. */
    public static Certificate certify(Instance instance, Options options, Path folder) throws IOException {
        if (options.maxSwaps().isPresent()
                || options.objective() != Objective.LENGTH
                || options.encoding() != Encoding.LAYERED) {
            throw new InvalidInputException("a certificate is for the fewest swaps, under the layered encoding");
        }
        Deadline deadline = Deadline.of(options);
        // SAT has to refute again with a log, so the sequence comes from the quickest method.
        Method finder = options.method() == Method.SAT ? Method.AUTO : options.method();
        Result result = Engine.solve(
                instance,
                options.withMethod(finder)
                        .withLengthOnly(false)
                        .withTimeLimit(options.timeLimit().dividedBy(2)));
        if (result.status() == Status.INFEASIBLE) {
            Imbalance imbalance = Imbalance.find(instance).orElseThrow();
            Evidence evidence = new Evidence.Unbalanced(instance.colorLabels().text(imbalance.color()));
            return new Certificate(
                    Status.INFEASIBLE,
                    0,
                    SwapSequence.of(),
                    List.of(new Certificate.Part(imbalance.vertex(), 0, evidence)));
        } else if (result.length() > MAX_SWAPS) {
            throw new LimitException(
                    "a certificate holds at most " + MAX_SWAPS + " swaps, and this takes " + result.length());
        }
        List<Component> components = Component.split(instance);
        List<SwapSequence> sequences = byComponent(instance, components, result.swaps());
        // An instance with nothing to do still gets a part, so that its certificate has a kind like any other.
        int[] open = IntStream.range(0, components.size())
                .filter(i -> sequences.get(i).length() > 0 || (i == 0 && result.length() == 0))
                .toArray();
        List<Certificate.Part> parts = new ArrayList<>();
        IntArrayList swaps = new IntArrayList();
        int refutations = 0;
        for (int i : open) {
            Component component = components.get(i);
            Deadline share = deadline.share(1.0 / Math.min(2, open.length - parts.size()));
            Job job = new Job(
                    component.instance(),
                    options,
                    new Bounds(component.instance(), Aim.PRICE, options.method()),
                    share,
                    OptionalLong.empty());
            job.offer(sequences.get(i));
            Evidence evidence = new EvidenceSearch(job, folder, refutations == 0 ? "" : "-" + (refutations + 1)).run();
            refutations += evidence.kind() == Evidence.Kind.DRAT ? 1 : 0;
            parts.add(new Certificate.Part(component.vertices()[0], job.lower(), evidence));
            Arrays.stream(job.bounds().best().orElseThrow().toArray())
                    .forEach(v -> swaps.add(component.vertices()[v]));
        }
        SwapSequence replayed = SwapSequence.of(
                Replay.guarded(instance, SwapSequence.of(swaps.toIntArray())).toArray());
        boolean optimal = parts.stream().mapToLong(Certificate.Part::value).sum() == replayed.length();
        return new Certificate(optimal ? Status.OPTIMAL : Status.BOUNDED, replayed.length(), replayed, parts);
    }

    private static List<SwapSequence> byComponent(Instance instance, List<Component> components, SwapSequence swaps) {
        int[] componentOf = new int[instance.vertexCount()];
        for (int i = 0; i < components.size(); i++) {
            for (int v : components.get(i).vertices()) {
                componentOf[v] = i;
            }
        }
        List<IntArrayList> ends =
                Stream.generate(IntArrayList::new).limit(components.size()).toList();
        for (int v : swaps.toArray()) {
            ends.get(componentOf[v])
                    .add(Arrays.binarySearch(components.get(componentOf[v]).vertices(), v));
        }
        return ends.stream().map(list -> SwapSequence.of(list.toIntArray())).toList();
    }
}
