package org.tokenswap.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.request.Text;
import org.tokenswap.solver.engine.Trace;

/** A trace as people read it. Each line names its instance, as those of a batch may run side by side. */
final class TraceText {
    private TraceText() {}

    static String line(Figures figures, Trace.Entry entry) {
        return String.format(
                Locale.ROOT,
                "%s: %8s s  %-14s %s%s",
                figures.instance().name(),
                JsonOutput.seconds(entry.time()),
                entry.step(),
                range(entry.first(), Objectives.noun(figures.objective()), figures::first),
                entry.second()
                        .map(second -> ", "
                                + range(
                                        second,
                                        Objectives.hasCost(figures.objective()) ? "cost" : "length",
                                        figures::price))
                        .orElse(""));
    }

    private static String range(Trace.Range range, String noun, LongFunction<Number> figure) {
        return Figures.text(figure.apply(range.lowerBound())) + " <= " + noun + " <= "
                + Figures.text(figure.apply(range.value()));
    }

    static List<String> table(Figures figures, Trace trace) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("step", "seconds", "slices", "lower gains", "upper gains"));
        trace.uses()
                .forEach(use -> rows.add(Stream.<Object>of(
                                use.step(),
                                JsonOutput.seconds(use.time()),
                                use.slices(),
                                use.lowerGains(),
                                use.upperGains())
                        .map(Object::toString)
                        .toList()));
        return Text.table(rows).stream()
                .map(row -> figures.instance().name() + ": " + row)
                .toList();
    }
}
