package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.tokenswap.batch.Improvement;
import org.tokenswap.io.certificate.CertificateStore;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.solver.certify.Certifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write a certificate for each instance, in a new folder under DIR.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap certify instances/corpus.jsonl --out certificates",
            "  tokenswap certify instances/grid.json --out certificates --method sat"
        })
final class CertifyCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Nothing in it is ever replaced.")
    private String out = "";

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "sat forces a DRAT refutation; any other finds the swaps (default: auto).")
    private Method method = Method.AUTO;

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Options options =
                sat.applyTo(limits.options(terminal)).withMethod(method).withObjective(input.objective.get());
        Consumer<Consumer<Item>> items = input.items(terminal);
        try (CertificateStore store = new CertificateStore(FileErrors.path(out))) {
            // A kill can fall between a folder and its line, so a resumed run's first item may be in place.
            AtomicBoolean mayExist = new AtomicBoolean(batch.isResuming());
            return batch.run(
                    terminal,
                    "certify " + method + out + input.objective.taskUnlessLength(),
                    items,
                    options,
                    (item, given) -> {
                        return item.apply(parsed -> {
                            List<String> reasons = new ArrayList<>();
                            CertificateStore.Entry draft = store.draft(parsed.instance(), folder -> {
                                Certifier.Certified certified = Certifier.certify(parsed.instance(), given, folder);
                                certified.reason().ifPresent(reasons::add);
                                return certified.certificate();
                            });
                            Figures figures = new Figures(parsed.instance(), options.objective());
                            return new Unpublished(store, draft, figures, reasons, mayExist);
                        });
                    });
        }
    }

    private record Unpublished(
            CertificateStore store,
            CertificateStore.Entry draft,
            Figures figures,
            List<String> reasons,
            AtomicBoolean mayExist)
            implements Retry.Draft {
        @Override
        public Report preview() {
            return report(draft);
        }

        @Override
        public Report commit() {
            Optional<CertificateStore.Entry> twin =
                    mayExist.getAndSet(false) ? store.findTwin(draft) : Optional.empty();
            return report(twin.filter(this::isAsGoodAsDraft).orElseGet(() -> store.publish(draft)));
        }

        private boolean isAsGoodAsDraft(CertificateStore.Entry twin) {
            return Improvement.isAsGood(Retry.row(report(twin)), Retry.row(preview()), figures.objective());
        }

        private Report report(CertificateStore.Entry entry) {
            Optional<String> reason = reasons.stream()
                    .filter(any -> entry.certificate().status() == Status.BOUNDED)
                    .findFirst();
            return new Certified(entry.name(), figures, entry.certificate(), entry.folder(), reason);
        }
    }

    private record Certified(String name, Figures figures, Certificate certificate, Path path, Optional<String> reason)
            implements Report {
        @Override
        public Exit exit() {
            return certificate.status() == Status.BOUNDED ? Exit.UNDECIDED : Exit.ANSWERED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            figures.write(json, certificate);
            json.writeStringField("path", path.toString());
            if (reason.isPresent()) {
                json.writeStringField("reason", reason.get());
            }
        }

        @Override
        public void writeText(Terminal terminal) throws IOException {
            terminal.println(name + ": " + figures.outcome(certificate) + " (" + certificate.kind() + ") in " + path
                    + reason.map(cause -> "; " + cause).orElse(""));
        }
    }
}
