package org.tokenswap.batch;

import com.fasterxml.jackson.core.JsonToken;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/** Joins two rows of {@code solve}. The earlier one comes from a file, so it counts only after a replay. */
final class SolveRows {
    private SolveRows() {}

    static Row join(Row earlier, Row later, Instance instance, Options options, Consumer<String> warnings) {
        Claim old = new Claim(earlier, options.objective());
        Claim fresh = new Claim(later, options.objective());
        Optional<String> fault = fault(old, fresh, instance);
        if (fault.isPresent()) {
            warnings.accept(instance.name() + ": the earlier row is dropped, as " + fault.get());
            return later;
        }
        Claim joined = old.joinedWith(fresh);
        boolean settled = joined.isProven() || !later.isOpen();
        Row row = joined.row()
                .withMemberOf(later, "trace")
                .with("status", (joined.isProven() ? Status.OPTIMAL : Status.BOUNDED).toString())
                .with("seconds", earlier.number("seconds").add(later.number("seconds")));
        if (options.maxSwaps().isPresent()) {
            BigDecimal most = BigDecimal.valueOf(options.maxSwaps().getAsLong());
            boolean suffice = joined.value().compareTo(most) <= 0;
            settled = suffice || joined.bound().compareTo(most) > 0;
            row = row.with("answer", settled ? suffice : null);
        }
        return settled
                ? row.without("reason").without("limit").with("exit", Row.SETTLED)
                : row.withMemberOf(later, "reason").withMemberOf(later, "limit").with("exit", Row.OPEN);
    }

    private static Optional<String> fault(Claim old, Claim fresh, Instance instance) {
        try {
            boolean replayed = old.row().has("swaps");
            if (replayed) {
                SwapSequence swaps = swaps(old.row(), NamedGraph.of(instance));
                Optional<String> error = Replay.firstError(instance, swaps);
                if (error.isPresent()) {
                    return Optional.of("its swaps are no solution: " + error.get());
                } else if (!measures(old, swaps, instance)) {
                    return Optional.of("its numbers are not those of its swaps");
                }
            } else if (fresh.row().has("swaps")) {
                return Optional.of("it has no swaps");
            }
            if (old.contradicts(old) || old.isProven()) {
                return Optional.of("its bounds are not those of an open row");
            }
            boolean infeasible = fresh.row().is("status", Status.INFEASIBLE.toString());
            if (replayed && (infeasible || fresh.rulesOut(old))) {
                throw new IllegalStateException("the earlier row has a solution that the new bound rules out");
            }
            return infeasible || old.contradicts(fresh)
                    ? Optional.of("the new answer contradicts it")
                    : Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of("it is damaged: " + e.getMessage());
        }
    }

    private static SwapSequence swaps(Row row, NamedGraph graph) {
        return JsonInput.read(row.member("swaps"), parser -> {
            IntArrayList ends = new IntArrayList();
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                for (int end = 0; end < 2; end++) {
                    parser.nextToken();
                    ends.add(graph.findAnySpelling(JsonInput.name(parser)));
                }
                if (parser.nextToken() != JsonToken.END_ARRAY) {
                    throw JsonInput.unexpected(parser, "the end of a pair");
                }
            }
            return SwapSequence.of(ends.toIntArray());
        });
    }

    private static boolean measures(Claim claim, SwapSequence swaps, Instance instance) {
        Objective objective = claim.objective();
        Figures figures = new Figures(instance, objective);
        long price = Objectives.hasCost(objective) ? Objectives.value(instance, swaps, Objective.COST) : swaps.length();
        return isSame(claim.row().number("length"), swaps.length())
                && isSame(claim.price(), figures.price(price))
                && isSame(claim.value(), figures.first(Objectives.value(instance, swaps, objective)));
    }

    private static boolean isSame(BigDecimal stated, Number measured) {
        return stated.compareTo(new BigDecimal(Figures.text(measured))) == 0;
    }
}
