package org.tokenswap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.tokenswap.TokenSwap;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.SwapsParser;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.Source;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.engine.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description =
                "Replay swaps and compare their number with the optimum. SWAPS is the JSON of solve, a JSON list of pairs, or a pair per line.",
        customSynopsis = "tokenswap verify [OPTIONS] FILE SWAPS",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap solve instances/grid.json --json | tokenswap verify instances/grid.json -",
            "  echo '[[0,1],[1,2]]' | tokenswap verify --graph path:3 --mapping 0:2 -"
        })
final class VerifyCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Source swapsFile = input.source(input.takeLastFile("the file of swaps"), terminal);
        Instance instance = input.single(terminal).instance();
        SwapSequence swaps = SwapsParser.parse(swapsFile.whole(), NamedGraph.of(instance));
        Verification verification = Verification.of(
                instance,
                swaps,
                TokenSwap.solve(instance, limits.options(terminal).withLengthOnly(true)));
        return output.print(new VerifyReport(instance.name(), verification), terminal);
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    private record VerifyReport(String name, Verification verification) implements Report {
        @Override
        public Exit exit() {
            if (verification.error().isPresent()) {
                return Exit.CHECK_FAILED;
            }
            return verification.optimum().isPresent() ? Exit.ANSWERED : Exit.UNDECIDED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            json.writeBooleanField("valid", verification.error().isEmpty());
            json.writeNumberField("length", verification.length());
            if (verification.reference().status() == Status.INFEASIBLE) {
                json.writeStringField("optimum", "infeasible");
            } else {
                JsonOutput.field(json, "optimum", verification.optimum());
            }
            JsonOutput.field(json, "excess", verification.excess());
            if (verification.error().isPresent()) {
                json.writeStringField("error", verification.error().get());
            }
        }

        @Override
        public void writeText(Terminal terminal) throws IOException {
            String verdict;
            if (verification.error().isPresent()) {
                verdict = "INVALID, " + verification.error().get();
            } else if (verification.optimum().isEmpty()) {
                verdict = "valid, %s; the optimum is at least %d"
                        .formatted(
                                Text.count(verification.length(), "swap"),
                                verification.reference().lowerBound());
            } else {
                long excess = verification.excess().orElseThrow();
                verdict = "valid, " + Text.count(verification.length(), "swap")
                        + (excess == 0 ? ", optimal" : ", " + excess + " more than the optimum");
            }
            terminal.println(name + ": " + verdict);
        }
    }
}
