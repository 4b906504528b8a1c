package org.tokenswap.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tokenswap.graph.Objectives;
import org.tokenswap.model.Objective;

/** Joins two rows of {@code crosscheck}. Each method keeps its best, and the runs are checked against each other. */
final class CrosscheckRows {
    private static final String CERTIFICATE = "certificate";

    private CrosscheckRows() {}

    static Row join(Row earlier, Row later, Objective objective) {
        if (later.exitCode() == Row.FAILED_CHECK) {
            return later;
        } else if (later.has("max_swaps")) {
            // A triple system has no bounds, and an open row of one has one verdict at most.
            return !later.isOpen() || verdict(later) >= verdict(earlier) ? later : earlier;
        }
        Map<String, Row> before = runs(earlier);
        Map<String, Row> best = runs(later);
        List<String> disagreements = new ArrayList<>();
        before.forEach((oldName, old) -> best.forEach((name, fresh) -> {
            if (clash(old, fresh, objective)) {
                disagreements.add(oldName + " said " + range(old, objective) + " in the earlier run, but " + name
                        + " says " + range(fresh, objective));
            }
        }));
        if (!disagreements.isEmpty()) {
            return withOptimum(later, Optional.empty(), objective)
                    .with("agree", false)
                    .with("disagreements", disagreements)
                    .with("exit", Row.FAILED_CHECK);
        }
        before.forEach((name, old) -> best.merge(name, old, (fresh, same) -> better(name, old, fresh, objective)));
        List<Row> witnesses =
                best.values().stream().filter(CrosscheckRows::isWitness).toList();
        Row row = later;
        Row methods = later.child("methods").orElseThrow();
        for (Map.Entry<String, Row> run : best.entrySet()) {
            if (run.getKey().equals(CERTIFICATE)) {
                row = row.with(CERTIFICATE, run.getValue());
            } else {
                methods = methods.with(run.getKey(), run.getValue());
            }
        }
        boolean agree = witnesses.size() >= 2;
        return withOptimum(row, witnesses.stream().findFirst(), objective)
                .with("methods", methods)
                .with("agree", agree ? true : null)
                .with("exit", agree ? Row.SETTLED : Row.OPEN);
    }

    /** Ranks an open row of a triple system. The verdict of SAT comes with a matching. */
    private static int verdict(Row row) {
        if (row.has("matchable")) {
            return 2;
        }
        return runs(row).values().stream()
                        .anyMatch(run -> run.is("status", "matchable") || run.is("status", "unmatchable"))
                ? 1
                : 0;
    }

    private static Map<String, Row> runs(Row row) {
        Map<String, Row> runs = new LinkedHashMap<>();
        row.child("methods")
                .ifPresent(methods ->
                        methods.keys().forEach(name -> methods.child(name).ifPresent(run -> runs.put(name, run))));
        row.child(CERTIFICATE).ifPresent(certificate -> runs.put(CERTIFICATE, certificate));
        return runs;
    }

    private static boolean isWitness(Row run) {
        return run.is("status", "optimal") || isInfeasible(run);
    }

    private static boolean isInfeasible(Row run) {
        return run.is("status", "infeasible");
    }

    private static boolean clash(Row old, Row fresh, Objective objective) {
        return (old.has("length") && fresh.has("length"))
                ? new Claim(old, objective).contradicts(new Claim(fresh, objective))
                : Stream.of(old, fresh).anyMatch(CrosscheckRows::isInfeasible)
                        && Stream.of(old, fresh).anyMatch(run -> run.has("length"));
    }

    private static String range(Row run, Objective objective) {
        if (isInfeasible(run)) {
            return "infeasible";
        }
        Claim claim = new Claim(run, objective);
        return claim.bound().toPlainString() + " to " + claim.value().toPlainString()
                + (Objectives.hasSecond(objective) ? " with " + claim.price().toPlainString() : "");
    }

    private static Row better(String name, Row old, Row fresh, Objective objective) {
        if (isWitness(fresh) || isWitness(old)) {
            return isWitness(fresh) ? fresh : old;
        } else if (!old.has("length") || !fresh.has("length")) {
            return old.has("length") ? old : fresh;
        }
        Claim before = new Claim(old, objective);
        Claim after = new Claim(fresh, objective);
        if (name.equals(CERTIFICATE)) {
            return after.isNoWorseThan(before) ? fresh : old;
        }
        // Its status stays: only a run that finished is a witness.
        return before.joinedWith(after).row();
    }

    private static Row withOptimum(Row row, Optional<Row> witness, Objective objective) {
        if (witness.filter(CrosscheckRows::isInfeasible).isPresent()) {
            return row.with("optimum", "infeasible");
        }
        Optional<Claim> claim = witness.map(run -> new Claim(run, objective));
        Row first = row.with("optimum", claim.map(Claim::value).orElse(null));
        return Objectives.hasSecond(objective)
                ? first.with("second_optimum", claim.map(Claim::price).orElse(null))
                : first;
    }
}
