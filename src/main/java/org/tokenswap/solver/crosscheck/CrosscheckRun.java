package org.tokenswap.solver.crosscheck;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Objectives;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.Checker;
import org.tokenswap.solver.certify.Certifier;
import org.tokenswap.solver.engine.Solvers;

/** Decides which methods a cross-check runs, in which order and for how long. */
public final class CrosscheckRun {
    /** The quick methods go first, and the reference, which reaches least far, last. */
    private static final List<Method> ORDER = List.of(
            Method.PATH,
            Method.TREE,
            Method.STAR,
            Method.FLOW,
            Method.CYCLE,
            Method.ILP,
            Method.APPROX,
            Method.SEARCH,
            Method.SAT,
            Method.BFS);

    private static final Set<Method> GENERAL = EnumSet.of(Method.SEARCH, Method.SAT, Method.BFS);

    /** A method that is not waited for still gets this long, or a few times what the quickest proof took. */
    private static final Duration BRIEF = Duration.ofSeconds(2);

    private static final int BRIEF_FACTOR = 3;

    /** Breadth-first search has no hope past this many placements on either side. */
    private static final double MAX_BFS_PLACEMENTS = 1e9;

    /** A certificate gets one time limit, and checking it the rest of that. */
    private static final double CERTIFYING_SHARE = 0.75;

    /** Hears of each method. */
    public interface Listener {
        default void starts(Method method, double shareDone) {}

        default void ends(MethodRun run) {}
    }

    private final Instance instance;
    private final Options options;
    private final List<MethodRun> runs = new ArrayList<>();
    private Optional<Certificate> certificate = Optional.empty();
    private boolean triedCertificate;

    private CrosscheckRun(Instance instance, Options options) {
        this.instance = Objectives.priced(instance, options.objective());
        this.options = options.withLengthOnly(false);
    }

    /** Runs SAT and the {@code named} methods with their full time or, with none named, every method that applies for as long as it may help. */
    public static Comparison run(
            Instance instance, Options options, Set<Method> named, Expectation expected, Listener listener) {
        if (options.maxSwaps().isPresent()) {
            throw new InvalidInputException("a cross-check compares optima, and takes no number of swaps");
        }
        CrosscheckRun check = new CrosscheckRun(instance, options);
        List<Component> components = Component.withEdges(check.instance);
        List<Method> methods = ORDER.stream()
                .filter(method -> named.isEmpty() || named.contains(method) || method == Method.SAT)
                .filter(method -> Solvers.objection(method, options.objective(), components)
                        .isEmpty())
                .toList();
        for (Method method : methods) {
            listener.starts(method, (double) check.runs.size() / methods.size());
            if (method == Method.SEARCH && named.isEmpty()) {
                // Only a special class has a proof by now, and its evidence is far quicker than a general method.
                check.certifyIfAlone();
            }
            check.runs.add(check.run(method, named.contains(method) ? Optional.empty() : check.excuse(method)));
            listener.ends(check.runs.get(check.runs.size() - 1));
        }
        check.certifyIfAlone();
        check.runs.sort(Comparator.comparing(MethodRun::method));
        return Comparison.of(instance, options.objective(), check.runs, check.certificate, expected);
    }

    private List<MethodRun> finished() {
        return runs.stream().filter(MethodRun::finished).toList();
    }

    /** Says why a method is not worth waiting for. */
    private Optional<String> excuse(Method method) {
        if (GENERAL.contains(method) && Comparison.witnesses(runs, certificate) >= 2) {
            return Optional.of("two witnesses have finished");
        }
        return Optional.of("it has too many placements to visit")
                .filter(any -> method == Method.BFS && placementsOfBfs() > MAX_BFS_PLACEMENTS);
    }

    /** Guesses low: each swap, up to half the length, multiplies the placements by a third of the edges. */
    private double placementsOfBfs() {
        double all = 1;
        int placed = 0;
        for (int count : Groups.sizes(instance.initial(), instance.colorCount())) {
            for (int i = 1; i <= count; i++) {
                all *= (double) ++placed / i;
            }
        }
        double length = (double) runs.stream()
                .filter(run -> run.outcome() != MethodRun.Outcome.INFEASIBLE)
                .flatMap(run -> run.result().stream())
                .mapToLong(Result::length)
                .min()
                .orElse(0);
        return Math.min(
                all,
                Math.pow(
                        instance.graph().edgeCount() / 3.0,
                        options.objective() == Objective.LENGTH ? length / 2 : length));
    }

    private MethodRun run(Method method, Optional<String> excuse) {
        Duration quickest = finished().stream()
                .map(MethodRun::time)
                .min(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
        Duration brief = Collections.max(List.of(BRIEF, quickest.multipliedBy(BRIEF_FACTOR)));
        if (excuse.isEmpty() || brief.compareTo(options.timeLimit()) >= 0) {
            return MethodRun.of(instance, options.withMethod(method));
        }
        MethodRun run = MethodRun.of(instance, options.withMethod(method).withTimeLimit(brief));
        return run.outcome() != MethodRun.Outcome.TIMEOUT
                ? run
                : new MethodRun(
                        method,
                        MethodRun.Outcome.SKIPPED,
                        run.result(),
                        "not waited for, as " + excuse.get() + "; name it in --methods to give it all its time",
                        run.limit(),
                        run.time());
    }

    /** A certificate that the checker accepts is a witness of its own, as the checker shares no code with the method that found it. */
    private void certifyIfAlone() {
        if (triedCertificate || finished().size() != 1) {
            return;
        }
        triedCertificate = true;
        Deadline deadline = Deadline.of(options);
        try {
            Certificate found = Certifier.certify(
                            instance,
                            options.withMethod(Method.AUTO)
                                    .withEncoding(Encoding.LAYERED)
                                    .withTimeLimit(
                                            deadline.share(CERTIFYING_SHARE).remaining()),
                            null)
                    .certificate();
            new Checker(name -> InputStream.nullInputStream(), deadline::check).check(instance, found);
            certificate = Optional.of(found);
        } catch (LimitException e) {
            // The one method stays alone.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
