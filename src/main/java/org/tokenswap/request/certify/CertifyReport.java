package org.tokenswap.request.certify;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.tokenswap.io.output.Figures;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;

/** A certificate that has been written, and the limit that left it open. */
public record CertifyReport(
        String name,
        Figures figures,
        Certificate certificate,
        Path path,
        Optional<String> reason,
        Optional<Limit> limit)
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
        Report.writeLimit(json, limit);
    }
}
