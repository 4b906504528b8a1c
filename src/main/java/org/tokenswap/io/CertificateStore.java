package org.tokenswap.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.proof.Certificate;

/** A folder of certificates. Each is built out of sight, and appears whole, under a name that was free. */
public final class CertificateStore implements AutoCloseable {
    /** A finished certificate that is not in place yet. */
    public record Draft(String name, Certificate certificate, Path folder) {}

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

    /** Certifies an instance. Drafts that are never published are deleted on closing. */
    public Draft draft(Instance instance, Options options) {
        try {
            Path folder = ScratchFolder.in(staging.path()).path();
            return new Draft(instance.name(), CertificateFolder.fill(folder, instance, options), folder);
        } catch (IOException e) {
            throw FileErrors.describe(root, e);
        }
    }

    public Path publish(Draft draft) {
        return names.moveIn(draft.folder, draft.name, "");
    }

    @Override
    public void close() {
        staging.close();
    }
}
