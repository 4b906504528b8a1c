package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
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
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.FolderChecker;
import org.tokenswap.proof.Rejection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check certificates, with no solver.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap check proofs",
            "  tokenswap check proofs/drat --instance proofs/drat/instance.json --json"
        })
final class CheckCommand implements Action {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A certificate's folder, or a folder of them.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--instance",
            paramLabel = "FILE",
            description = "Demand that each certificate is about an instance of this file.")
    private @Nullable String instanceFile;

    @Option(
            names = "--costs",
            paramLabel = "KIND",
            description = "What the numbers on that file's edges are: weight (default), error or fidelity.")
    private @Nullable CostSource costs;

    @Option(names = "--keep-dead", description = "Keep that file's dead couplers, as certify did.")
    private boolean keepsDead;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Per certificate (default: none).")
    private @Nullable Double seconds;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    private final List<Case> wanted = new ArrayList<>();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Duration limit =
                seconds == null ? ChronoUnit.FOREVER.getDuration() : LimitOptions.duration("--time-limit", seconds);
        if (costs != null && instanceFile == null) {
            throw new InvalidInputException("--costs goes with --instance");
        }
        if (instanceFile != null) {
            fileOptions.forEachItem(
                    List.of(instanceFile),
                    InstanceParser::parse,
                    terminal,
                    item -> wanted.add(item.apply(parsed -> parsed)));
        }
        Exit exit = Exit.ANSWERED;
        for (String path : paths) {
            try {
                for (Path folder : CertificateFolder.find(FileErrors.path(path))) {
                    if (terminal.stopRequested()) {
                        return exit.or(Exit.UNDECIDED);
                    }
                    exit = exit.or(output.print(
                            check(folder, Deadline.after(limit).orWhen(terminal::stopRequested), terminal), terminal));
                }
            } catch (InvalidInputException e) {
                exit = exit.or(terminal.report(e));
            }
        }
        return exit;
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    private Checked check(Path folder, Deadline deadline, Terminal terminal) {
        try {
            FolderChecker.Verified verified = Workers.await(
                    deadline,
                    Workers.start(() -> FolderChecker.check(folder, () -> {
                        if (deadline.expired()) {
                            throw new CancellationException();
                        }
                    })));
            if (instanceFile != null
                    && wanted.stream().noneMatch(read -> isAbout(verified.instance(), read, terminal))) {
                throw new Rejection("it is not about an instance of " + instanceFile);
            }
            return new Checked(folder, Optional.of(true), verified, "");
        } catch (Rejection e) {
            return new Checked(folder, Optional.of(false), null, String.valueOf(e.getMessage()));
        } catch (LimitException | CancellationException e) {
            return new Checked(
                    folder, Optional.empty(), null, terminal.stopRequested() ? Deadline.STOPPED : Deadline.REACHED);
        } catch (OutOfMemoryError e) {
            return new Checked(folder, Optional.empty(), null, "the Java heap is full");
        }
    }

    private boolean isAbout(Instance certified, Case read, Terminal terminal) {
        try {
            Case live = read.withWeightsAs(
                    Optional.ofNullable(costs), certified.costs().isPresent(), keepsDead);
            Case priced = certified.costs().isEmpty() ? live : live.priced(Optional.ofNullable(costs));
            boolean holds = InstanceMatch.holds(certified, priced.instance());
            if (holds) {
                priced.warnings().stream()
                        .filter(warning -> !read.warnings().contains(warning))
                        .forEach(warning -> terminal.complain(instanceFile + ": " + warning));
            }
            return holds;
        } catch (InvalidInputException noCosts) {
            return false;
        }
    }

    private record Checked(
            Path folder, Optional<Boolean> verdict, FolderChecker.@Nullable Verified verified, String error)
            implements Report {
        @Override
        public String name() {
            return verified == null
                    ? String.valueOf(folder.getFileName())
                    : verified.instance().name();
        }

        @Override
        public Exit exit() {
            return Exit.ofCheck(verdict);
        }

        private static Figures figures(FolderChecker.Verified proven) {
            return new Figures(proven.instance(), proven.certificate().objective());
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            json.writeObjectField("verified", verdict.orElse(null));
            if (verified == null) {
                for (String key : List.of("objective", "status", "length", "lower_bound", "kind")) {
                    json.writeNullField(key);
                }
                json.writeStringField("error", error);
            } else {
                figures(verified).write(json, verified.certificate());
                if (verified.certificate().kind() == Evidence.Kind.DRAT) {
                    json.writeBooleanField(
                            "trivial_formula", !verified.trivialFormulas().isEmpty());
                }
            }
            json.writeStringField("path", folder.toString());
        }

        @Override
        public void writeText(Terminal terminal) throws IOException {
            if (verified == null) {
                terminal.println(folder + (verdict.isEmpty() ? ": not checked: " : ": REJECTED: ") + error);
                return;
            }
            terminal.println(folder + ": verified: " + figures(verified).outcome(verified.certificate()) + " ("
                    + verified.certificate().kind() + ")"
                    + (verified.trivialFormulas().isEmpty()
                            ? ""
                            : "; the encoder's own pruning refutes " + String.join(" and ", verified.trivialFormulas())
                                    + ", where an outside DRAT checker confirms nothing"));
        }
    }
}
