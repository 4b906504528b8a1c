package org.tokenswap.io.certificate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.tokenswap.io.store.FreeNames;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.FolderChecker;
import org.tokenswap.proof.Rejection;

/** A folder of certificates. Each is built out of sight, and appears whole, under a name that was free. */
public final class CertificateStore implements AutoCloseable {
    /** A finished certificate, as a draft or in place. */
    public record Entry(String name, Certificate certificate, Path folder) {}

    private final Path root;
    private final ScratchFolder staging;
    private final FreeNames names;

    public CertificateStore(Path root) {
        this.root = root;
        names = new FreeNames(root);
        try {
            staging = ScratchFolder.in(Files.createDirectories(root));
        } catch (IOException e) {
            throw FileErrors.describe(root, e);
        }
    }

    /** Finds a certificate, and writes any files that it refers to into an empty folder. */
    public interface Prover {
        Certificate certify(Path folder) throws IOException;
    }

    /** Certifies an instance. Drafts that are never published are deleted on closing. */
    public Entry draft(Instance instance, Prover prover) {
        try {
            Path folder = ScratchFolder.in(staging.path()).path();
            Certificate certificate = prover.certify(folder);
            CertificateFolder.write(folder, instance, certificate);
            return new Entry(instance.name(), certificate, folder);
        } catch (IOException e) {
            throw FileErrors.describe(root, e);
        }
    }

    public Entry publish(Entry draft) {
        return new Entry(draft.name, draft.certificate, names.moveIn(draft.folder, draft.name, ""));
    }

    /** Returns the latest certificate under a draft's name, if it is for the same instance and checks. */
    public Optional<Entry> findTwin(Entry draft) {
        return names.latest(draft.name).flatMap(folder -> {
            try {
                boolean same = Files.mismatch(
                                folder.resolve(FolderChecker.INSTANCE), draft.folder.resolve(FolderChecker.INSTANCE))
                        < 0;
                return same
                        ? Optional.of(new Entry(
                                        draft.name,
                                        FolderChecker.check(folder, () -> {}).certificate(),
                                        folder))
                                .filter(twin -> twin.certificate.objective() == draft.certificate.objective())
                        : Optional.empty();
            } catch (IOException | Rejection e) {
                return Optional.empty();
            }
        });
    }

    @Override
    public void close() {
        staging.close();
    }
}
