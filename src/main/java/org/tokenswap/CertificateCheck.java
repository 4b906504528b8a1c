package org.tokenswap;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.certificate.InstanceMatch;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.FolderChecker;
import org.tokenswap.proof.Rejection;

/** The checker's verdict on a certificate folder. */
public final class CertificateCheck {
    private final @Nullable Certificate certificate;
    private final String name;
    private final Optional<String> error;

    private CertificateCheck(@Nullable Certificate certificate, String name, Optional<String> error) {
        this.certificate = certificate;
        this.name = name;
        this.error = error;
    }

    static CertificateCheck of(Path folder, Optional<Instance> wanted) {
        try {
            FolderChecker.Verified content = FolderChecker.check(folder, () -> {});
            if (wanted.isPresent() && !InstanceMatch.holds(content.instance(), wanted.get())) {
                throw new Rejection("it is not about the given instance");
            }
            return new CertificateCheck(
                    content.certificate(), content.instance().name(), Optional.empty());
        } catch (Rejection e) {
            return new CertificateCheck(
                    null, String.valueOf(folder.getFileName()), Optional.ofNullable(e.getMessage()));
        }
    }

    /** Tells whether every claim holds. A verified certificate may still be {@code bounded}: see {@link #status}. */
    public boolean verified() {
        return certificate != null;
    }

    /** Returns the reason for a rejection. A certificate past the checker's limits is rejected too. */
    public Optional<String> error() {
        return error;
    }

    /** Returns the name of the instance or, after a rejection, of the folder. */
    public String name() {
        return name;
    }

    /** Returns what is proven; empty after a rejection. */
    public Optional<Status> status() {
        return Optional.ofNullable(certificate).map(Certificate::status);
    }

    /** Returns what the certificate minimizes; empty after a rejection. */
    public Optional<Objective> objective() {
        return Optional.ofNullable(certificate).map(Certificate::objective);
    }

    /** Returns the kind of evidence, as the certificate spells it; empty after a rejection. */
    public Optional<String> kind() {
        return Optional.ofNullable(certificate).map(proven -> proven.kind().toString());
    }

    /** Returns the length of the replayed sequence; empty after a rejection and for an infeasible instance. */
    public OptionalLong length() {
        return ifFeasible(Certificate::length);
    }

    /**
     * Returns the proven lower bound on what the objective minimizes first; empty when {@link #length} is. A cost counts the units
     * of the folder's {@code instance.json}.
     */
    public OptionalLong lowerBound() {
        return ifFeasible(Certificate::lowerBound);
    }

    private OptionalLong ifFeasible(ToLongFunction<Certificate> value) {
        return certificate == null || certificate.status() == Status.INFEASIBLE
                ? OptionalLong.empty()
                : OptionalLong.of(value.applyAsLong(certificate));
    }

    private List<Object> values() {
        return List.of(name, error, status(), objective(), kind(), length(), lowerBound());
    }

    /** Verdicts are equal when all that they tell is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CertificateCheck that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return name + ": "
                + error.map(cause -> "rejected, " + cause)
                        .orElseGet(() -> "verified, " + status().orElseThrow() + ", by " + kind().orElseThrow());
    }
}
