package org.tokenswap.request.certify;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.certificate.CertificateFolder;
import org.tokenswap.io.certificate.InstanceMatch;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.proof.FolderChecker;
import org.tokenswap.proof.Rejection;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Decoding;

/**
 * Asks whether certificates hold.
 *
 * @param paths each a certificate's folder, or a folder of them
 * @param instances demands that each is about one of these, which are read under {@code costs} and {@code keepsDead}
 * @param seconds per certificate; null for no limit
 */
public record CheckRequest(
        List<String> paths,
        @Nullable Argument instances,
        @Nullable CostSource costs,
        boolean keepsDead,
        Decoding decoding,
        @Nullable Double seconds)
        implements Request<CheckReport> {
    public CheckRequest {
        paths = List.copyOf(paths);
    }

    @Override
    public Exit run(Host host, Output<? super CheckReport> output) throws IOException {
        Duration limit =
                seconds == null ? ChronoUnit.FOREVER.getDuration() : Allowance.duration("--time-limit", seconds);
        if (costs != null && instances == null) {
            throw new InvalidInputException("--costs goes with --instance");
        }
        List<Case> wanted = new ArrayList<>();
        if (instances != null) {
            decoding.forEachItem(
                    List.of(instances), InstanceParser::parse, host, item -> wanted.add(item.apply(parsed -> parsed)));
        }
        Exit exit = Exit.ANSWERED;
        for (String path : paths) {
            try {
                for (Path folder : CertificateFolder.find(FileErrors.path(path))) {
                    if (host.stopRequested()) {
                        return exit.or(Exit.UNDECIDED);
                    }
                    exit = exit.or(output.give(
                            check(folder, wanted, Deadline.after(limit).orWhen(host::stopRequested), host)));
                }
            } catch (InvalidInputException e) {
                exit = exit.or(host.report(e));
            }
        }
        return exit;
    }

    private CheckReport check(Path folder, List<Case> wanted, Deadline deadline, Host host) {
        try {
            FolderChecker.Verified verified = Workers.await(
                    deadline,
                    Workers.start(() -> FolderChecker.check(folder, () -> {
                        if (deadline.expired()) {
                            throw new CancellationException();
                        }
                    })));
            if (instances != null && wanted.stream().noneMatch(read -> isAbout(verified.instance(), read, host))) {
                throw new Rejection("it is not about an instance of " + instancesName());
            }
            return new CheckReport(folder, Optional.of(true), verified, "", Optional.empty());
        } catch (Rejection e) {
            return new CheckReport(folder, Optional.of(false), null, String.valueOf(e.getMessage()), Optional.empty());
        } catch (LimitException | CancellationException e) {
            return host.stopRequested()
                    ? unchecked(folder, Deadline.STOPPED, Limit.STOPPED)
                    : unchecked(folder, Deadline.REACHED, Limit.TIME);
        } catch (OutOfMemoryError e) {
            return unchecked(folder, "the Java heap is full", Limit.MEMORY);
        }
    }

    private boolean isAbout(Instance certified, Case read, Host host) {
        try {
            Case live = read.withWeightsAs(
                    Optional.ofNullable(costs), certified.costs().isPresent(), keepsDead);
            Case priced = certified.costs().isEmpty() ? live : live.priced(Optional.ofNullable(costs));
            boolean holds = InstanceMatch.holds(certified, priced.instance());
            if (holds) {
                priced.warnings().stream()
                        .filter(warning -> !read.warnings().contains(warning))
                        .forEach(warning -> host.complain(instancesName() + ": " + warning));
            }
            return holds;
        } catch (InvalidInputException noCosts) {
            return false;
        }
    }

    private static CheckReport unchecked(Path folder, String cause, Limit limit) {
        return new CheckReport(folder, Optional.empty(), null, cause, Optional.of(limit));
    }

    private String instancesName() {
        return instances != null && instances.mayBeFile() ? instances.value() : "the given text";
    }
}
