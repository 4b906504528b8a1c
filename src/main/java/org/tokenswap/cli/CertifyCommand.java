package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.tokenswap.io.CertificateStore;
import org.tokenswap.io.FileErrors;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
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
            description = "Finds the swaps (default: auto). sat forces a DRAT refutation.")
    private Method method = Method.AUTO;

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Options options = sat.applyTo(limits.options(terminal)).withMethod(method);
        Consumer<Consumer<Item>> items = input.items(terminal);
        try (CertificateStore store = new CertificateStore(FileErrors.path(out))) {
            return output.run(terminal, items, options, (item, given) -> {
                CertificateStore.Draft draft = item.apply(parsed -> store.draft(parsed.instance(), given));
                return () -> new Certified(draft.name(), draft.certificate(), store.publish(draft));
            });
        }
    }

    private record Certified(String name, Certificate certificate, Path path) implements Report {
        @Override
        public Exit exit() {
            return certificate.status() == Status.BOUNDED ? Exit.UNDECIDED : Exit.ANSWERED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            boolean feasible = certificate.status() != Status.INFEASIBLE;
            json.writeStringField("status", certificate.status().toString());
            json.writeObjectField("length", feasible ? certificate.length() : null);
            json.writeObjectField("lower_bound", feasible ? certificate.lowerBound() : null);
            json.writeStringField("kind", certificate.kind().toString());
            json.writeStringField("path", path.toString());
        }

        @Override
        public void writeText(Terminal terminal) throws IOException {
            String outcome = Text.outcome(certificate.status(), certificate.length(), certificate.lowerBound());
            terminal.println(name + ": " + outcome + " (" + certificate.kind() + ") in " + path);
        }
    }
}
