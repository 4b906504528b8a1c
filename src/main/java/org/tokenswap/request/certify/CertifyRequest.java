package org.tokenswap.request.certify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.tokenswap.batch.Improvement;
import org.tokenswap.io.certificate.CertificateStore;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Status;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;
import org.tokenswap.request.Output;
import org.tokenswap.request.Request;
import org.tokenswap.request.Retry;
import org.tokenswap.request.SatChoice;
import org.tokenswap.request.Workload;
import org.tokenswap.request.input.Input;
import org.tokenswap.solver.certify.Certifier;

/** Asks for a certificate for each instance, in a new folder under {@code folder}. */
public record CertifyRequest(Input input, String folder, Method method, SatChoice sat, Allowance allowance)
        implements Request<CertifyReport> {
    @Override
    public Exit run(Host host, Output<? super CertifyReport> output) throws IOException {
        Options options =
                sat.applyTo(allowance.options(host)).withMethod(method).withObjective(input.objective());
        Consumer<Consumer<Item>> items = input.items(host);
        try (CertificateStore store = new CertificateStore(FileErrors.path(folder))) {
            // A kill can fall between a folder and its line, so a resumed run's first item may be in place.
            AtomicBoolean mayExist = new AtomicBoolean(output.isResuming());
            return output.run(
                    host,
                    new Workload<CertifyReport>(
                            "certify " + method + folder + input.goal().taskUnlessLength()
                                    + input.reader().deadTask(),
                            items,
                            options,
                            (item, given) -> item.apply(parsed -> draft(parsed.instance(), given, store, mayExist))));
        }
    }

    private static Unpublished draft(
            Instance instance, Options options, CertificateStore store, AtomicBoolean mayExist) {
        List<Certifier.Certified> found = new ArrayList<>();
        CertificateStore.Entry draft = store.draft(instance, scratch -> {
            found.add(Certifier.certify(instance, options, scratch));
            return found.get(0).certificate();
        });
        return new Unpublished(store, draft, new Figures(instance, options.objective()), found.get(0), mayExist);
    }

    private record Unpublished(
            CertificateStore store,
            CertificateStore.Entry draft,
            Figures figures,
            Certifier.Certified found,
            AtomicBoolean mayExist)
            implements Retry.Draft<CertifyReport> {
        @Override
        public CertifyReport preview() {
            return report(draft);
        }

        @Override
        public CertifyReport commit() {
            Optional<CertificateStore.Entry> twin =
                    mayExist.getAndSet(false) ? store.findTwin(draft) : Optional.empty();
            return report(twin.filter(this::isAsGoodAsDraft).orElseGet(() -> store.publish(draft)));
        }

        private boolean isAsGoodAsDraft(CertificateStore.Entry twin) {
            return Improvement.isAsGood(Retry.row(report(twin)), Retry.row(preview()), figures.objective());
        }

        private CertifyReport report(CertificateStore.Entry entry) {
            boolean open = entry.certificate().status() == Status.BOUNDED;
            return new CertifyReport(
                    entry.name(),
                    figures,
                    entry.certificate(),
                    entry.folder(),
                    found.reason().filter(any -> open),
                    found.limit().filter(any -> open));
        }
    }
}
