package org.tokenswap.request.certify;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.output.Figures;
import org.tokenswap.limit.Limit;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.FolderChecker;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;

/** The checker's verdict on a folder, which a limit leaves empty. */
public record CheckReport(
        Path folder,
        Optional<Boolean> verdict,
        FolderChecker.@Nullable Verified verified,
        String error,
        Optional<Limit> limit)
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

    public static Figures figures(FolderChecker.Verified proven) {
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
            Report.writeLimit(json, limit);
        } else {
            figures(verified).write(json, verified.certificate());
            if (verified.certificate().kind() == Evidence.Kind.DRAT) {
                json.writeBooleanField(
                        "trivial_formula", !verified.trivialFormulas().isEmpty());
            }
        }
        json.writeStringField("path", folder.toString());
    }
}
