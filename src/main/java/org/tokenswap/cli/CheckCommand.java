package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tokenswap.CertificateCheck;
import org.tokenswap.TokenSwap;
import org.tokenswap.io.certificate.CertificateFolder;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check certificates, with no solver.",
        sortOptions = false,
        footer = {"%nExamples:", "  tokenswap check proofs", "  tokenswap check proofs/drat --json"})
final class CheckCommand implements Action {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A certificate's folder, or a folder of them.")
    private List<String> paths = new ArrayList<>();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Exit exit = Exit.ANSWERED;
        for (String path : paths) {
            try {
                for (Path folder : CertificateFolder.find(FileErrors.path(path))) {
                    exit = exit.or(check(folder, terminal));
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

    private Exit check(Path folder, Terminal terminal) throws IOException {
        try {
            return output.print(new Checked(folder, TokenSwap.check(folder)), terminal);
        } catch (OutOfMemoryError e) {
            return terminal.report(new LimitException(folder + ": not checked: the Java heap is full"));
        }
    }

    private record Checked(Path folder, CertificateCheck check) implements Report {
        @Override
        public String name() {
            return check.name();
        }

        @Override
        public Exit exit() {
            return check.verified() ? Exit.ANSWERED : Exit.CHECK_FAILED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            json.writeBooleanField("verified", check.verified());
            json.writeObjectField("status", check.status().map(Status::toString).orElse(null));
            JsonOutput.field(json, "length", check.length());
            JsonOutput.field(json, "lower_bound", check.lowerBound());
            json.writeObjectField("kind", check.kind().orElse(null));
            json.writeStringField("path", folder.toString());
            if (check.error().isPresent()) {
                json.writeStringField("error", check.error().get());
            }
        }

        @Override
        public void writeText(Terminal terminal) throws IOException {
            String verdict = check.status()
                    .map(status -> "verified: "
                            + Text.outcome(
                                    status,
                                    check.length().orElse(0),
                                    check.lowerBound().orElse(0)) + " ("
                            + check.kind().orElseThrow() + ")")
                    .orElseGet(() -> "REJECTED: " + check.error().orElseThrow());
            terminal.println(folder + ": " + verdict);
        }
    }
}
