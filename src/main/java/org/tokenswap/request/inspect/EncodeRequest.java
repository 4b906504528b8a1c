package org.tokenswap.request.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.encoding.CliqueProgram;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.encoding.Formula;
import org.tokenswap.encoding.PricedEncoding;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.DimacsWriter;
import org.tokenswap.io.output.LpWriter;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Request;
import org.tokenswap.request.input.Input;
import org.tokenswap.solver.sat.SatSolver;

/** Asks for a formula that is satisfiable exactly when the given maxima suffice, or for a clique's integer program. */
public record EncodeRequest(
        Input input,
        @Nullable Long maxSwaps,
        @Nullable Long maxDepth,
        @Nullable BigDecimal maxCost,
        Encoding encoding,
        Format format)
        implements Request<EncodeRequest.Encoded> {
    /** The text of a formula or program, which is made as it is written. */
    public record Encoded(String name, AtomicFile.Content text) implements Report {
        @Override
        public Exit exit() {
            return Exit.ANSWERED;
        }

        @Override
        public void writeJson(JsonGenerator json) throws IOException {
            StringWriter whole = new StringWriter();
            text.write(whole);
            json.writeStringField("text", whole.toString());
        }
    }

    /** DIMACS CNF, or a clique's integer program in CPLEX LP. */
    public enum Format {
        CNF,
        LP
    }

    @Override
    public Exit run(Host host, Output<? super Encoded> output) throws IOException {
        if (format == Format.LP) {
            if (maxSwaps != null || maxDepth != null || maxCost != null || input.objective() != Objective.LENGTH) {
                throw new InvalidInputException(
                        "--format lp minimizes the swaps and takes no --max-swaps, other limit or other objective");
            }
            Map.Entry<String, CliqueProgram> named = input.single(host)
                    .apply(parsed -> Map.entry(parsed.instance().name(), CliqueProgram.of(parsed.instance())));
            return output.give(
                    new Encoded(named.getKey(), out -> LpWriter.write(named.getValue(), named.getKey(), out)));
        }
        Objective objective = input.objective();
        requireIf(objective == Objective.LENGTH || objective == Objective.DEPTH_LENGTH, "--max-swaps", maxSwaps);
        requireIf(Objectives.hasDepth(objective), "--max-depth", maxDepth);
        requireIf(Objectives.hasCost(objective), "--max-cost", maxCost);
        if (objective != Objective.LENGTH && encoding != Encoding.LAYERED) {
            throw new InvalidInputException("the sequential encoding goes with the objective length");
        }
        Instance instance = input.single(host).instance();
        String limits = Stream.of(
                        maxSwaps == null ? "" : maxSwaps + " swaps",
                        maxDepth == null ? "" : maxDepth + " rounds",
                        maxCost == null ? "" : "a cost of " + maxCost.toPlainString())
                .filter(limit -> !limit.isEmpty())
                .collect(Collectors.joining(" and "));
        String name = maxSwaps != null
                ? encoding.toString()
                : maxCost != null ? PricedEncoding.NAME : DepthEncoding.NAME + " " + DepthEncoding.VERSION;
        Formula formula = formula(instance);
        return output.give(new Encoded(
                instance.name(),
                out -> DimacsWriter.write(formula, instance, "encoding " + name + ", at most " + limits, out)));
    }

    private void requireIf(boolean needed, String option, @Nullable Number value) {
        if (needed != (value != null)) {
            throw new InvalidInputException(
                    needed
                            ? "give " + option + ", the most that the formula allows"
                            : option + " does not go with --objective " + input.objective());
        } else if (value != null && value.doubleValue() < 0) {
            throw new InvalidInputException(option + " is negative");
        }
    }

    private Formula formula(Instance instance) {
        long depth = maxDepth == null ? Long.MAX_VALUE : maxDepth;
        if (maxSwaps != null) {
            return SatSolver.formula(
                    instance, Options.defaults().withEncoding(encoding).withMaxSwaps(maxSwaps), depth);
        } else if (Imbalance.find(instance).isPresent()) {
            return Formula.unsatisfiable();
        } else if (maxCost == null) {
            return DepthEncoding.of(instance, depth, Cnf.MAX_CLAUSES).formula();
        }
        BigDecimal units = maxCost.min(BigDecimal.valueOf(Long.MAX_VALUE))
                .divide(instance.costs().orElseThrow().unit())
                .min(BigDecimal.valueOf(Long.MAX_VALUE / 4));
        return PricedEncoding.of(
                instance, units.compareTo(BigDecimal.ONE) < 0 ? 0 : units.longValue(), depth, Cnf.MAX_CLAUSES);
    }
}
